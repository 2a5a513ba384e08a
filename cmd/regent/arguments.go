package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/alecthomas/kong"
)

// readArguments parses a command line. exited is set if it asked for help or the version, which has then been printed.
func readArguments(args []string, stdout, stderr io.Writer) (line *commandLine, command *kong.Context, exited bool, err error) {
	line = &commandLine{}
	if len(args) > 0 && args[0] == "help" {
		args = append(slices.Clone(args[1:]), "--help")
	}
	// Describing every command to kong takes longer than parsing a sentence does. So the likeliest command
	// is tried alone. Help and errors speak of the others too, and come from the second try.
	if narrowed, isFound := withOneCommand(args); isFound {
		if command, exited, err = parseInto(narrowed.Addr().Interface(), args, io.Discard, io.Discard); err == nil && !exited {
			for field, value := range narrowed.Fields() {
				reflect.ValueOf(line).Elem().FieldByName(field.Name).Set(value)
			}
			command.Stdout, command.Stderr = stdout, stderr
			return line, command, false, nil
		}
	}
	command, exited, err = parseInto(line, args, stdout, stderr)
	return line, command, exited, err
}

// withOneCommand returns a struct with the flags of a commandLine, and only the first of its commands that an argument names.
// The hidden commands are never chosen, since they describe the others.
func withOneCommand(args []string) (narrowed reflect.Value, isFound bool) {
	var flags, commands []reflect.StructField
	for field := range reflect.TypeFor[commandLine]().Fields() {
		if _, isCommand := field.Tag.Lookup("cmd"); isCommand {
			commands = append(commands, field)
		} else {
			flags = append(flags, field)
		}
	}
	for _, argument := range args {
		if i := slices.IndexFunc(commands, func(c reflect.StructField) bool { return strings.ToLower(c.Name) == argument }); i >= 0 {
			_, isHidden := commands[i].Tag.Lookup("hidden")
			return reflect.New(reflect.StructOf(append(flags, commands[i]))).Elem(), !isHidden
		}
	}
	return narrowed, false
}

// parseInto fills a struct with kong's tags. It takes any, as kong does.
func parseInto(target any, args []string, stdout, stderr io.Writer) (command *kong.Context, exited bool, err error) {
	command, err = kong.Must(target,
		kong.Name("regent"),
		kong.Description("A workbench for people who write dependency grammars."),
		kong.Vars{"bundled": bundledNames(), "version": "regent " + version()},
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, NoExpandSubcommands: true}),
		kong.ExplicitGroups([]kong.Group{{Key: "common", Title: "Flags of every command:"}}),
		kong.Writers(stdout, stderr),
		kong.Exit(func(int) { exited = true })).Parse(args)
	return command, exited, withAdvice(err)
}

// withAdvice explains a stray first word, which kong takes for an argument of the workbench.
func withAdvice(err error) error {
	fault, ok := errors.AsType[*kong.ParseError](err)
	if !ok || fault.Context == nil || fault.Context.Selected() == nil || fault.Context.Selected() != fault.Context.Model.DefaultCmd {
		return err
	}
	typed, isStray := strings.CutPrefix(err.Error(), "unexpected argument ")
	if !isStray {
		return err
	}
	if strings.Contains(typed, " ") {
		return fmt.Errorf("%q is no command; to parse it, write regent parse %[1]q", typed)
	}
	if _, statErr := os.Stat(typed); statErr == nil {
		return fmt.Errorf("%q is no command; -g opens a grammar, and -f a file of sentences", typed)
	}
	const mostSlips = 2
	nearest, slips := "", mostSlips+1
	for _, c := range fault.Context.Model.Children {
		if distance := levenshtein.ComputeDistance(strings.ToLower(typed), c.Name); distance < slips && !c.Hidden {
			nearest, slips = c.Name, distance
		}
	}
	if nearest == "" {
		return fmt.Errorf("unknown command %q", typed)
	}
	return fmt.Errorf("unknown command %q; did you mean %q?", typed, nearest) //nolint:revive,staticcheck // a question
}
