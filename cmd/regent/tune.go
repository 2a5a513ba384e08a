package main

type tuneCommands struct{}
