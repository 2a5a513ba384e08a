package lsp

import (
	"slices"

	"go.lsp.dev/protocol"
)

// client is what the editor has said that it can do. Whatever it leaves out, it cannot.
type client struct {
	encoding protocol.PositionEncodingKind
	// folders are those of its workspace.
	folders []string

	readsMarkdown, nestsSymbols, preparesRename, takesActions bool
	appliesEdits, checksVersions, refreshesTokens             bool
}

// orZero reads a capability that may have been left out.
func orZero[T any](declared *T) (value T) {
	if declared != nil {
		return *declared
	}
	return value
}

func clientOf(params *protocol.InitializeParams) *client {
	document, workspace := orZero(params.Capabilities.TextDocument), orZero(params.Capabilities.Workspace)
	formats := orZero(document.Hover).ContentFormat
	c := &client{
		encoding:        protocol.PositionEncodingKindUTF16,
		readsMarkdown:   len(formats) > 0 && formats[0] == protocol.MarkupKindMarkdown,
		nestsSymbols:    orZero(orZero(document.DocumentSymbol).HierarchicalDocumentSymbolSupport),
		preparesRename:  orZero(orZero(document.Rename).PrepareSupport),
		takesActions:    orZero(document.CodeAction).CodeActionLiteralSupport.CodeActionKind.ValueSet != nil,
		appliesEdits:    orZero(workspace.ApplyEdit),
		checksVersions:  orZero(orZero(workspace.WorkspaceEdit).DocumentChanges),
		refreshesTokens: orZero(orZero(workspace.SemanticTokens).RefreshSupport),
	}
	offered := orZero(params.Capabilities.General).PositionEncodings
	known := []protocol.PositionEncodingKind{protocol.PositionEncodingKindUTF8, protocol.PositionEncodingKindUTF16, protocol.PositionEncodingKindUTF32}
	if i := slices.IndexFunc(offered, func(e protocol.PositionEncodingKind) bool { return slices.Contains(known, e) }); i >= 0 {
		c.encoding = offered[i]
	}
	folders, _ := params.WorkspaceFolders.Get()
	if root := params.RootURI; len(folders) == 0 && root != nil { //nolint:staticcheck // older clients send only this
		folders = []protocol.WorkspaceFolder{{URI: *root}}
	}
	for _, folder := range folders {
		if path := pathOf(folder.URI); path != "" {
			c.folders = append(c.folders, path)
		}
	}
	return c
}

func (s *server) initialize(params *protocol.InitializeParams) (result, error) {
	s.client = clientOf(params)
	const yes = protocol.Boolean(true)
	capabilities := protocol.ServerCapabilities{
		PositionEncoding: s.client.encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: &protocol.SaveOptions{IncludeText: new(false)},
		},
		CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{"(", "[", "<", "=", "@", "+", "-", "/", "."}},
		HoverProvider:      yes, DefinitionProvider: yes, ReferencesProvider: yes, DocumentHighlightProvider: yes,
		DocumentSymbolProvider: yes, WorkspaceSymbolProvider: yes, FoldingRangeProvider: yes, RenameProvider: yes, CodeActionProvider: yes,
		ExecuteCommandProvider: protocol.ExecuteCommandOptions{Commands: []string{applyCommand}},
		SemanticTokensProvider: &protocol.SemanticTokensOptions{Legend: legend(), Full: yes, Range: yes},
		Workspace:              &protocol.WorkspaceOptions{TextDocumentContent: &protocol.TextDocumentContentOptions{Schemes: []string{bundledScheme}}},
	}
	if s.client.preparesRename {
		capabilities.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if s.client.takesActions {
		capabilities.CodeActionProvider = &protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}}
	}
	return &protocol.InitializeResult{Capabilities: capabilities, ServerInfo: protocol.ServerInfo{Name: "regent", Version: protocol.NewOptional(s.Version)}}, nil
}
