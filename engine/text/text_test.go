package text_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/regent/regent/engine/text"
)

// A file that is read is written back byte for byte, and a stream reads the same lines.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a\r\nb\r", "\xef\xbb\xbfä", "\xff\xfea\x00", "\xfe\xff\x00a\xd8\x00", "a\x00b\x00", "p\xe4\xe4 \x93x\x94", "ä\n\xe4", "\x00\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		content, encoding, err := text.Decode("in", data)
		if _, hasLine := errors.AsType[*text.Error](err); hasLine {
			return
		}
		if err != nil || !bytes.Equal(encoding.Encode(content), data) {
			t.Fatalf("%q in %v is written as %q; error %v", content, encoding, encoding.Encode(content), err)
		}
		if again, _, err := text.Decode("in", encoding.Encode(content+"ň")); err != nil || again != content+"ň" {
			t.Fatalf("an added letter gives %q, %v", again, err)
		}
		var lines []string
		for scanner := text.NewScanner("in", bytes.NewReader(data)); err == nil; {
			var line string
			if line, _, err = scanner.Next(); err == nil {
				lines = append(lines, line)
			}
		}
		if content != "" && !strings.ContainsAny(content, "\uFEFF\uFFFD") && (!errors.Is(err, io.EOF) || !slices.Equal(lines, text.Lines(content))) {
			t.Fatalf("%q is scanned as %q, %v", content, lines, err)
		}
	})
}
