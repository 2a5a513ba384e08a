package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/alecthomas/kong"
)

// manualCommand writes the manual page from the same declarations as the help.
type manualCommand struct{}

const manualEnd = `.SH EXIT STATUS
0 is success. 1 is a negative answer: errors in a grammar that is checked, a regression, no full parse under
\-\-strict, a refused edit. 2 is wrong usage, or input or a grammar that cannot be read.
.SH ENVIRONMENT
.TP
.BR VISUAL ", " EDITOR
The editor that the workbench opens at a rule.
.TP
.B NO_COLOR
Turns colour off.
.TP
.B XDG_DATA_HOME
Its folder regent has what you add to the books of the bundled grammars. The default is ~/.local/share.
.SH SEE ALSO
The tutorial and the reference pages are installed in share/doc/regent. In the workbench, ? lists the keys.
`

func (manualCommand) Run(env *environment, line *kong.Context) error {
	root := line.Model.Node
	fmt.Fprintf(env.stdout, ".TH REGENT 1 \"\" \"regent %s\"\n.nh\n.ad l\n.SH NAME\nregent \\- a workbench for dependency grammars\n", release)
	fmt.Fprintf(env.stdout, ".SH SYNOPSIS\n.B regent\n[\\fIcommand\\fR] [\\fIflags\\fR]\n.SH DESCRIPTION\n%s\n.SH FLAGS\n", roff(root.Help))
	writeArguments(env.stdout, root)
	fmt.Fprintln(env.stdout, ".SH COMMANDS")
	for _, command := range root.Leaves(true) {
		usage := "regent " + strings.TrimSuffix(command.Summary(), " [flags]")
		fmt.Fprintf(env.stdout, ".SS %s\n%s\n", roff(usage), roff(command.Help))
		writeArguments(env.stdout, command)
	}
	_, err := env.stdout.WriteString(manualEnd)
	return err
}

func writeArguments(out io.Writer, node *kong.Node) {
	for _, p := range node.Positional {
		fmt.Fprintf(out, ".TP\n.I %s\n%s\n", roff(p.Name), roff(p.Help))
	}
	for _, f := range node.Flags {
		fmt.Fprintf(out, ".TP\n.B %s\n%s\n", roff(f.String()), roff(f.Help))
	}
}

func roff(s string) string {
	return `\&` + strings.NewReplacer(`\`, `\e`, "-", `\-`, `"`, `\(dq`).Replace(s)
}
