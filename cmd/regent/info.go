package main

type inspectCommands struct{}
