version: "2"
linters:
  default: standard
  enable:
    - copyloopvar
    - durationcheck
    - errorlint
    - gocritic
    - gocyclo
    - intrange
    - nilerr
    - revive
    - thelper
    - unconvert
    - unparam
    - usetesting
  settings:
    gocyclo:
      min-complexity: 20
  exclusions:
    presets: [std-error-handling]
    rules:
      # Internal packages comment what needs a comment; public ones, everything exported.
      - path: internal/
        linters: [revive]
        text: "^exported:"
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/regent/regent]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
