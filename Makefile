.PHONY: run build install test lint accuracy bench

run: build
	bin/regent

build:
	CGO_ENABLED=0 go build -o bin/regent ./cmd/regent

install:
	CGO_ENABLED=0 go install ./cmd/regent

test:
	go test $(TESTFLAGS) ./...

lint:
	golangci-lint run ./...

# This and some of the benchmarks read the treebanks in ../shared/data.
accuracy:
	go test ./grammars -run Accuracy -v -count=1

# One package at a time, so that they do not share the cores.
bench:
	go test -p 1 -timeout 30m -run '^$$' -bench . ./...
