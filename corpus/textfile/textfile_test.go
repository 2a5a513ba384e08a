package textfile_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/regent/regent/corpus/textfile"
)

func TestUpdateKeepsEncodingModeAndLinks(t *testing.T) {
	folder := t.TempDir()
	target, link := filepath.Join(folder, "target"), filepath.Join(folder, "link")
	if err := errors.Join(os.WriteFile(target, []byte("\xff\xfea\x00\r\x00\n\x00"), 0o640), os.Symlink(target, link)); err != nil {
		t.Fatal(err)
	}
	if err := textfile.Update(link, func(content string) (string, error) { return textfile.AppendLine(content, "ä"), nil }); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(target)
	info, _ := os.Stat(target)
	if _, err := os.Readlink(link); err != nil || string(data) != "\xff\xfea\x00\r\x00\n\x00\xe4\x00\r\x00\n\x00" || info.Mode().Perm() != 0o640 {
		t.Errorf("the file is %q with mode %v; the link gives %v", data, info.Mode(), err)
	}
}

func TestUpdateYieldsToAnEditorThatSavesMeanwhile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	err := textfile.Update(path, func(string) (string, error) { return "ours", os.WriteFile(path, []byte("theirs"), 0o666) })
	if data, _ := os.ReadFile(path); !errors.Is(err, textfile.ErrChanged) || string(data) != "theirs" {
		t.Errorf("the file is %q, and the error %v", data, err)
	}
}
