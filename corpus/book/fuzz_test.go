package book_test

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/regent/regent/corpus/book"
)

// A book that can be read keeps its entries when one is added; one that cannot is never written.
func FuzzBook(f *testing.F) {
	f.Add("# Regent book, format 1\n\nsentence: *a b\ntags: x\nnote: y\ngold: a/2/s b/0/root\naccepted: full 1 2/s/R 0/root\n")
	f.Add("# Regent book, format 1\r\n\r\nsentence: \\*a\r\nconllu: 1\ta\t_\t_\t_\t_\t_\t_\t_\t_\r\nremoved: yes")
	f.Add("<<<<<<< ours\nsentence: kyl\xe4\n")
	f.Fuzz(func(t *testing.T, content string) {
		b := book.Book{Path: filepath.Join(t.TempDir(), "sentences.book")}
		if err := os.WriteFile(b.Path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		before, readErr := b.Entries()
		writeErr := b.Update(func(d *book.Draft) error {
			_, err := d.Add(book.NewEntry("A sentence that is new."))
			return err
		})
		after, err := b.Entries()
		if data, _ := os.ReadFile(b.Path); readErr != nil && (writeErr == nil || string(data) != content) {
			t.Fatalf("a damaged book was written: %v", readErr)
		}
		if readErr == nil && (writeErr != nil || err != nil || len(after) <= len(before) || len(before) > 0 && !reflect.DeepEqual(after[:len(before)], before)) {
			t.Fatalf("%+v became %+v; errors %v, %v", before, after, writeErr, err)
		}
	})
}
