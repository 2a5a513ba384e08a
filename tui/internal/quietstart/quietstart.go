// Package quietstart keeps Bubble Tea from asking the terminal for its colours.
//
// Bubble Tea asks while it is being initialized, and on a terminal that does not
// answer, that stalls every command for five seconds. It does not ask a dumb
// terminal, so TERM says dumb until it is done.
//
// Go initializes, of the packages whose imports are ready, the first by import
// path. This one needs only os, and so comes before os/signal, which Bubble Tea
// needs. It must import nothing else.
package quietstart

import "os"

var term, hadTerm = os.LookupEnv("TERM")

func init() {
	_ = os.Setenv("TERM", "dumb") // at worst the terminal is asked
}

// End puts TERM back. Call it from the init of a package that imports Bubble Tea.
func End() {
	if hadTerm {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
