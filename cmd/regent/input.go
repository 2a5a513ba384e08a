package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/regent/regent/engine/text"
)

// largestWhole bounds an input that is not streamed.
const largestWhole = 256 << 20

// open opens a file, or standard input for "-", and returns the name that errors should use.
func (e *environment) open(path string) (input io.ReadCloser, name string, err error) {
	if input, name = io.NopCloser(e.stdin), "standard input"; path != "-" {
		if input, err = os.Open(path); err != nil {
			return nil, "", err
		}
		name = path
	}
	if e.opened = append(e.opened, name); e.line.Encoding == "" {
		return input, name, nil
	}
	decoded, err := text.Transcode(input, e.line.Encoding)
	if err != nil {
		return nil, "", errors.Join(err, input.Close())
	}
	return struct {
		io.Reader
		io.Closer
	}{decoded, input}, name, nil
}

func (e *environment) readWhole(path string) (data []byte, name string, err error) {
	input, name, err := e.open(path)
	if err != nil {
		return nil, "", err
	}
	defer input.Close()
	if data, err = io.ReadAll(io.LimitReader(input, largestWhole+1)); len(data) > largestWhole {
		return nil, "", fmt.Errorf("%s is larger than %d MiB; split it", name, largestWhole>>20)
	}
	return data, name, err
}

// withHint names the flag that settles an input's encoding.
func (e *environment) withHint(err error) error {
	if fault, ok := errors.AsType[*text.Error](err); ok && fault.InEncoding && slices.Contains(e.opened, fault.File) {
		return fmt.Errorf("%w, or name its encoding, as in --encoding windows-1250 or --encoding mixed", err)
	}
	return err
}
