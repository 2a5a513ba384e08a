package grammars

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// Copy writes a bundled grammar with its book into a folder, which is made if
// need be, and returns the copy. The parts that the grammar includes go into
// folders inside it, where its INCLUDE statements find them first. Nothing is
// written if the folder holds a grammar, or any of the files, already.
func Copy(name, folder string) (Source, error) {
	if !slices.Contains(Names(), name) {
		return Source{}, fmt.Errorf("%s: no such bundled grammar; the bundled ones are %s", name, strings.Join(Names(), ", "))
	}
	if hasRules(folder) {
		return Source{}, fmt.Errorf("%s holds a grammar already (%w); choose another folder", folder, fs.ErrExist)
	}
	files, err := filesOf(name)
	if err != nil {
		return Source{}, err
	}
	targets := make([]string, len(files))
	for i, file := range files {
		targets[i] = filepath.Join(folder, filepath.FromSlash(strings.TrimPrefix(file, name+"/")))
		if _, err := os.Lstat(targets[i]); err == nil {
			return Source{}, fmt.Errorf("%s: %w; choose another folder", targets[i], fs.ErrExist)
		}
	}
	for i, file := range files {
		if err := copyFile(file, targets[i]); err != nil {
			// Half a grammar would block the next try.
			for _, written := range targets[:i] {
				err = errors.Join(err, os.Remove(written))
			}
			return Source{}, err
		}
	}
	return Source{Name: folder}, nil
}

func filesOf(name string) ([]string, error) {
	g, err := Source{Name: name, Bundled: true}.Load()
	if err != nil {
		return nil, err
	}
	files := []string{path.Join(name, bookName)}
	for _, file := range g.Files() {
		files = append(files, file.Name)
	}
	return files, nil
}

func copyFile(name, target string) error {
	data, err := bundled.ReadFile(name)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(target, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(target))
	}
	return nil
}
