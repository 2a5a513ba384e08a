//go:build !unix

package analyser

import "os/exec"

func shell(command string) []string { return []string{"cmd", "/C", command} }

func stopAsAGroup(*exec.Cmd) {}
