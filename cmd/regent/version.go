package main

import (
	"runtime"
	"runtime/debug"
	"strings"
)

const release = "0.2.0"

// version adds the commit that the program was built from, where Go has recorded it.
func version() string {
	var notes []string
	if commit := buildSetting("vcs.revision"); commit != "" {
		notes = append(notes, commit[:min(len(commit), 12)])
	}
	if buildSetting("vcs.modified") == "true" {
		notes = append(notes, "modified")
	}
	return release + " (" + strings.Join(append(notes, runtime.Version()), ", ") + ")"
}

// buildSetting returns what Go has recorded of the build under a key, or "".
func buildSetting(key string) string {
	if built, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range built.Settings {
			if setting.Key == key {
				return setting.Value
			}
		}
	}
	return ""
}
