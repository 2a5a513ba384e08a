package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing/fstest"
	"time"
)

// treeOf puts the files under a folder. They all have the same time, so that one commit gives the same bytes.
func treeOf(folder string, files []file) fs.FS {
	stamp, all := time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC), fstest.MapFS{}
	for _, f := range files {
		name, mode := strings.TrimPrefix(folder+"/"+f.name, "/"), fs.FileMode(0o644)
		if f.isExecutable {
			mode = 0o755
		}
		all[name] = &fstest.MapFile{Data: f.data, Mode: mode, ModTime: stamp}
		for i := range len(name) {
			if name[i] == '/' {
				all[name[:i]] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: stamp}
			}
		}
	}
	return all
}

func zipOf(folder string, files []file) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	err := errors.Join(archive.AddFS(treeOf(folder, files)), archive.Close())
	return out.Bytes(), err
}

func tarOf(folder string, files []file) ([]byte, error) {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	archive := tar.NewWriter(compressed)
	err := errors.Join(archive.AddFS(treeOf(folder, files)), archive.Close(), compressed.Close())
	return out.Bytes(), err
}

const control = `Package: regent
Version: %s
Architecture: %s
Maintainer: The Regent project
Installed-Size: %d
Suggests: libvoikko-dev, voikko-fi, graphviz, texlive-pictures
Section: science
Priority: optional
Description: workbench for dependency grammars
 A terminal workbench in which a linguist steps through a parse, sees why it
 failed, fixes a rule, and learns what that did to every other sentence.
`

// debOf returns an ar archive of a version, the control file and the files.
func debOf(version, architecture string, files []file) ([]byte, error) {
	var installed []file
	size := 0
	for _, f := range files {
		f.name = strings.Replace(f.name, "zsh/site-functions", "zsh/vendor-completions", 1)
		if strings.HasPrefix(f.name, "share/man/") {
			var out bytes.Buffer
			compressed := gzip.NewWriter(&out)
			if _, err := compressed.Write(f.data); errors.Join(err, compressed.Close()) != nil {
				return nil, fmt.Errorf("cannot compress %s", f.name)
			}
			f.name, f.data = f.name+".gz", out.Bytes()
		}
		installed, size = append(installed, f), size+len(f.data)/1024+1
	}
	controls, controlErr := tarOf("", []file{{name: "control", data: fmt.Appendf(nil, control, version, architecture, size)}})
	data, dataErr := tarOf("usr", installed)
	out := []byte("!<arch>\n")
	for _, member := range []file{{name: "debian-binary", data: []byte("2.0\n")}, {name: "control.tar.gz", data: controls}, {name: "data.tar.gz", data: data}} {
		out = append(fmt.Appendf(out, "%-16s%-12d%-6d%-6d%-8s%-10d`\n", member.name, 0, 0, 0, "100644", len(member.data)), member.data...)
		if len(member.data)%2 == 1 {
			out = append(out, '\n')
		}
	}
	return out, errors.Join(controlErr, dataErr)
}
