package text

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Encoding is the way a file stores its text.
type Encoding int

// The encodings that a file can declare by its byte-order mark, or by having none.
const (
	UTF8 Encoding = iota
	UTF8WithMark
	UTF16LittleEndian
	UTF16BigEndian
)

// Error is a fault in one line of an input.
type Error struct {
	File  string
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause) }

// Decode returns the text of the named file's bytes, with its line ends as
// they are. It refuses what it could only guess at, with an [*Error].
func Decode(name string, data []byte) (string, Encoding, error) {
	encoding := UTF8
	for _, marked := range []Encoding{UTF8WithMark, UTF16LittleEndian, UTF16BigEndian} {
		if bytes.HasPrefix(data, marked.Encode("")) {
			encoding = marked
		}
	}
	decoded, _, err := transform.Bytes(decoder(), data)
	if err != nil {
		return "", encoding, fmt.Errorf("%s: %w", name, err)
	}
	content := string(decoded)
	if faultIn(content) != "" {
		for i, line := range Lines(content) {
			if cause := faultIn(line); cause != "" {
				return "", encoding, &Error{name, i + 1, cause}
			}
		}
	}
	if encoding > UTF8WithMark && !bytes.Equal(encoding.Encode(content), data) {
		intact, _, _ := strings.Cut(content, "\uFFFD")
		return "", encoding, &Error{name, len(Lines(intact + ".")), "the UTF-16 text is damaged here"}
	}
	return content, encoding, nil
}

// Encode returns the bytes of a file that holds s in this encoding.
func (e Encoding) Encode(s string) []byte {
	var order binary.AppendByteOrder
	switch e {
	case UTF8WithMark:
		return []byte("\uFEFF" + s)
	case UTF16LittleEndian:
		order = binary.LittleEndian
	case UTF16BigEndian:
		order = binary.BigEndian
	default:
		return []byte(s)
	}
	data := make([]byte, 0, 2*len(s)+2)
	for _, unit := range utf16.Encode([]rune("\uFEFF" + s)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func decoder() transform.Transformer { return unicode.BOMOverride(transform.Nop) }

// faultIn says why s is not text, or returns "".
func faultIn(s string) string {
	switch {
	case strings.IndexByte(s, 0) >= 0:
		return "this is not text: it holds a NUL byte (UTF-16 needs a byte-order mark); save the file as UTF-8"
	case !utf8.ValidString(s):
		return "the text is not valid UTF-8; save the file as UTF-8"
	}
	return ""
}
