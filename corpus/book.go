package corpus

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/regent/regent/corpus/textfile"
	"github.com/regent/regent/engine/text"
)

const (
	bookTitle  = "# Regent book, format "
	bookFormat = "1"
	parsed     = "parsed"
	notParsed  = "not-parsed"
)

// BookEntry is a sentence of a book, filed as parsed or not parsed.
type BookEntry struct {
	// Text is the sentence without its star.
	Text string
	// Starred marks a sentence that must not parse.
	Starred bool
	Parsed  bool
}

// NewBookEntry returns the entry, not parsed, for a sentence as it was typed. A leading * stars it.
func NewBookEntry(typed string) BookEntry {
	typed = oneLine(text.Normal(typed))
	sentence := strings.TrimLeft(typed, "* ")
	return BookEntry{Text: sentence, Starred: sentence != typed}
}

// String returns the sentence as it is typed, with its star.
func (e BookEntry) String() string {
	if e.Starred {
		return "*" + e.Text
	}
	return e.Text
}

func (e BookEntry) line() string {
	if e.Parsed {
		return parsed + "\t" + e.String()
	}
	return notParsed + "\t" + e.String()
}

// Book is where a grammar's sentences are kept.
type Book struct {
	// Shipped is the text of a read-only book that the file adds to. It may be empty.
	Shipped string
	// Path is the file, which need not exist yet. Without one, nothing can be filed.
	Path string
}

// Entries reads the book. A sentence that stands twice keeps its first place and its last filing.
func (b Book) Entries() ([]BookEntry, error) {
	data, err := os.ReadFile(b.Path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	content, _, err := text.Decode(b.Path, data)
	if err != nil {
		return nil, err
	}
	entries, _, err := b.merge(content)
	return entries, err
}

// merge returns the entries, and the line in content of each sentence that it has.
func (b Book) merge(content string) (entries []BookEntry, lineOf map[string]int, err error) {
	places := map[string]int{}
	for _, part := range [][2]string{{"the bundled book", b.Shipped}, {b.Path, content}} {
		lineOf = map[string]int{}
		err := readBook(part[0], part[1], func(e BookEntry, line int) {
			if _, known := places[e.Text]; !known {
				places[e.Text], entries = len(entries), append(entries, e)
			}
			entries[places[e.Text]], lineOf[e.Text] = e, line
		})
		if err != nil {
			return nil, nil, err
		}
	}
	return entries, lineOf, nil
}

func readBook(name, content string, found func(e BookEntry, line int)) error {
	titled := false
	for i, line := range text.Lines(content) {
		line = oneLine(line)
		fault := func(cause string) error { return &text.Error{File: name, Line: i + 1, Cause: cause} }
		format, isTitle := strings.CutPrefix(line, bookTitle)
		status, sentence, _ := strings.Cut(line, " ")
		entry := NewBookEntry(sentence)
		switch {
		case line == "":
		case isTitle && format != bookFormat:
			return fault(fmt.Sprintf("this book has format %s, and this version of Regent reads format %s; use a newer one", format, bookFormat))
		case isTitle:
			titled = true
		case !titled:
			return fault(fmt.Sprintf("a book starts with the line %q", bookTitle+bookFormat))
		case line[0] == '#':
		case strings.HasPrefix(line, "<<<<<<<"), strings.HasPrefix(line, "======="), strings.HasPrefix(line, ">>>>>>>"):
			return fault("this is a mark of a merge conflict; resolve the conflict")
		case status != parsed && status != notParsed || entry.Text == "":
			return fault(fmt.Sprintf("wanted %q or %q, a tab and a sentence", parsed, notParsed))
		default:
			entry.Parsed = status == parsed
			found(entry, i)
		}
	}
	return nil
}

// File adds a sentence to the book, or files it anew if it is there. It changes
// that one line, and leaves alone a book that it cannot read.
func (b Book) File(e BookEntry) error {
	clean := NewBookEntry(e.String())
	if clean.Parsed = e.Parsed; clean.Text == "" {
		return errors.New("an empty sentence cannot be filed")
	}
	if b.Path == "" {
		return errors.New("the book has no file")
	}
	return textfile.Update(b.Path, func(content string) (string, error) {
		entries, lineOf, err := b.merge(content)
		if err != nil || slices.Contains(entries, clean) {
			return content, err
		}
		if line, ok := lineOf[clean.Text]; ok {
			return replaceLine(content, line, clean.line()), nil
		}
		if strings.TrimSpace(content) == "" {
			content = textfile.AppendLine(content, bookTitle+bookFormat)
		}
		return textfile.AppendLine(content, clean.line()), nil
	})
}

func replaceLine(content string, index int, line string) string {
	start := 0
	for range index {
		start += strings.IndexAny(content[start:], "\r\n") + 1
		if strings.HasPrefix(content[start-1:], "\r\n") {
			start++
		}
	}
	if length := strings.IndexAny(content[start:], "\r\n"); length >= 0 {
		return content[:start] + line + content[start+length:]
	}
	return content[:start] + line
}
