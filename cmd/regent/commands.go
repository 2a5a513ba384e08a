package main

import (
	"time"

	"github.com/alecthomas/kong"
)

// commandLine has the flags that every command takes, and the commands.
type commandLine struct {
	Grammar         string           `group:"common" short:"g" placeholder:"GRAMMAR" help:"A bundled name (${bundled}), a file or a folder. Default: the grammar in the current folder, else finnish."`
	Analyser        string           `group:"common" placeholder:"CMD" help:"An outside analyser: voikko, or a shell command that turns text into an Apertium or CG-3 stream."`
	AnalyserTimeout time.Duration    `group:"common" default:"10s" placeholder:"TIME" help:"How long the analyser may stay silent. Default: ${default}."`
	Encoding        string           `group:"common" placeholder:"NAME" help:"The encoding of input files, where it cannot be detected: iso-8859-2, gbk, mixed and so on."`
	Resolve         string           `group:"common" enum:"unification,word,end," default:"" placeholder:"WHEN" help:"When a RUG grammar resolves its paths: unification, word or end."`
	Version         kong.VersionFlag `group:"common" help:"Print the version."`

	Workbench workbenchCommand `cmd:"" default:"withargs" help:"Open the workbench (the default)."`
	Parse     parseCommand     `cmd:"" help:"Parse sentences, a file or standard input."`
	Trace     traceCommand     `cmd:"" help:"Print the steps of the depth-first search for a sentence."`
	Why       whyCommand       `cmd:"" help:"Explain why a sentence has no parse, or why two words are not linked."`
	Fix       fixCommand       `cmd:"" help:"Offer edits that give a sentence its parse, each tried on the book, and make one."`
	Generate  generateCommand  `cmd:"" help:"Print sentences that the grammar accepts, or the variants of one that still parse."`
	Find      findCommand      `cmd:"" help:"Search a treebank or the book with a request in the syntax of Grew-match."`
	Info      infoCommand      `cmd:"" help:"Tell all that is known of a symbol, and draw it."`
	Check     checkCommand     `cmd:"" help:"Report a grammar's errors and warnings."`
	Lex       lexCommand       `cmd:"" help:"Find, change, import and export lexicon entries."`
	Book      bookCommand      `cmd:"" help:"Keep, run and accept the sentences of the regression book."`
	Tune      tuneCommand      `cmd:"" help:"Fit the costs of the preferences to gold trees."`
	Compile   compileCommand   `cmd:"" help:"Compile a grammar to a parser that stands alone, or to a page to share."`
	Eval      evalCommand      `cmd:"" help:"Score a CoNLL-U file against a gold one, or a grammar on minimal pairs."`
	Init      initCommand      `cmd:"" help:"Copy a bundled grammar, with its book, into a folder of your own."`
	Induce    induceCommand    `cmd:"" help:"Write a grammar, with its lexicon and its book, from a treebank."`

	Convert    convertCommand    `cmd:"" help:"Write the trees of a CoNLL-U file again, or draw them."`
	Lsp        lspCommand        `cmd:"" help:"Serve an editor by the Language Server Protocol, on standard input and output."`
	Completion completionCommand `cmd:"" help:"Print the completion script for bash, zsh or fish."`
	Complete   completeCommand   `cmd:"" hidden:""`
	Manual     manualCommand     `cmd:"" hidden:""`
}
