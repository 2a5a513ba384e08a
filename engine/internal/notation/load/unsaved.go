package load

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// unsaved is the disk as an editor shows it. It has the texts that stand in for files, by their [Place.DiskPath].
type unsaved map[string]string

// WithUnsaved returns the disk with other texts in the files at some paths. Those files need not exist.
func WithUnsaved(texts map[string]string) fs.FS {
	u := make(unsaved, len(texts))
	for name, content := range texts {
		u[Place{Path: name}.DiskPath()] = content
	}
	return u
}

// textOf follows the links in a path, which is slow, only if the file is a link or has the name of an unsaved one.
func (u unsaved) textOf(name string) (content string, ok bool) {
	info, err := os.Lstat(name)
	mayBe := err != nil || !info.Mode().IsRegular()
	for path := range u {
		mayBe = mayBe || strings.EqualFold(filepath.Base(path), filepath.Base(name))
	}
	if mayBe {
		content, ok = u[Place{Path: name}.DiskPath()]
	}
	return content, ok
}

// Open is not used by the loader, and gives the file as it is saved.
func (u unsaved) Open(name string) (fs.File, error) { return os.Open(name) }

func (u unsaved) ReadFile(name string) ([]byte, error) {
	if content, ok := u.textOf(name); ok {
		return []byte(content), nil
	}
	return os.ReadFile(name)
}

func (u unsaved) Stat(name string) (fs.FileInfo, error) {
	if content, ok := u.textOf(name); ok {
		return unsavedFile{filepath.Base(name), len(content)}, nil
	}
	return os.Stat(name)
}

func (u unsaved) ReadDir(name string) ([]fs.DirEntry, error) {
	entries, err := os.ReadDir(name)
	folder := Place{Path: name}.DiskPath()
	for path, content := range u {
		file := unsavedFile{filepath.Base(path), len(content)}
		i, isListed := slices.BinarySearchFunc(entries, file.name, func(e fs.DirEntry, name string) int { return strings.Compare(e.Name(), name) })
		if !isListed && (Place{Path: filepath.Dir(path)}).DiskPath() == folder {
			entries = slices.Insert(entries, i, fs.FileInfoToDirEntry(file))
		}
	}
	return entries, err
}

type unsavedFile struct {
	name string
	size int
}

func (f unsavedFile) Name() string     { return f.name }
func (f unsavedFile) Size() int64      { return int64(f.size) }
func (unsavedFile) Mode() fs.FileMode  { return 0o666 }
func (unsavedFile) ModTime() time.Time { return time.Time{} }
func (unsavedFile) IsDir() bool        { return false }
func (unsavedFile) Sys() any           { return nil }
