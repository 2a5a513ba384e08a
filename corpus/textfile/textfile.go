// Package textfile changes a user's text file without risk to it.
package textfile

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"github.com/regent/regent/engine/text"
)

const lockPatience = 10 * time.Second

// ErrChanged is the error for a file that someone else changed meanwhile.
var ErrChanged = errors.New("the file changed on disk meanwhile, and was left as it is")

// Update replaces a file's text by what change makes of it. A missing file has
// no text. Other callers of Update wait their turn, the file keeps its encoding
// and permissions, and at any moment it is wholly old or wholly new.
func Update(path string, change func(content string) (string, error)) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	lock := lockFor(path)
	ctx, cancel := context.WithTimeout(context.Background(), lockPatience)
	defer cancel()
	if _, err := lock.TryLockContext(ctx, 5*time.Millisecond); err != nil {
		return fmt.Errorf("%s: cannot lock the file: %w", path, err)
	}
	defer lock.Close()

	before, err := readIfThere(path)
	if err != nil {
		return err
	}
	content, encoding, err := text.Decode(path, before)
	if err != nil {
		return err
	}
	changed, err := change(content)
	if err != nil || changed == content {
		return err
	}
	if err := replace(path, before, encoding.Encode(changed)); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

// lockFor locks the folder, since a renamed file takes its lock with it and a
// lock file would litter. Windows cannot lock a folder.
func lockFor(path string) *flock.Flock {
	if runtime.GOOS == "windows" {
		return flock.New(filepath.Join(filepath.Dir(path), ".regent.lock"))
	}
	return flock.New(filepath.Dir(path), flock.SetFlag(os.O_RDONLY))
}

func readIfThere(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}

func replace(path string, before, after []byte) error {
	info, err := os.Stat(path)
	if err == nil && info.Mode().Perm()&0o222 == 0 {
		return fmt.Errorf("the file is read-only: %w", fs.ErrPermission)
	}
	// Under the lock one name will do, and the next write clears what a kill left.
	draft := filepath.Join(filepath.Dir(path), "."+filepath.Base(path)+".new")
	defer os.Remove(draft)
	if err := writeDraft(draft, after, info); err != nil {
		return err
	}
	// An editor takes no lock.
	if now, err := readIfThere(path); err != nil || !bytes.Equal(now, before) {
		return errors.Join(ErrChanged, err)
	}
	return os.Rename(draft, path)
}

func writeDraft(path string, data []byte, like fs.FileInfo) error {
	_ = os.Remove(path) // if it stays, the next line says so
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if like != nil {
		err = file.Chmod(like.Mode().Perm())
	}
	if err == nil {
		_, err = file.Write(data)
	}
	return errors.Join(err, file.Sync(), file.Close())
}

// AppendLine adds a line to a file's text, with the line ends that the text has.
func AppendLine(content, line string) string {
	end := "\n"
	if i := strings.IndexAny(content, "\r\n"); i >= 0 {
		if end = content[i : i+1]; strings.HasPrefix(content[i:], "\r\n") {
			end = "\r\n"
		}
	}
	if content != "" && !strings.HasSuffix(content, "\n") && !strings.HasSuffix(content, "\r") {
		content += end
	}
	return content + line + end
}
