//go:build unix

package analyser

import (
	"os/exec"
	"syscall"
)

func shell(command string) []string { return []string{"sh", "-c", command} }

// stopAsAGroup makes cancelling end the whole pipeline, and not only its shell.
func stopAsAGroup(command *exec.Cmd) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGKILL) }
}
