package main

import "errors"

type workbenchCommand struct {
	inputFlags
}

func (c *workbenchCommand) Run(*environment) error {
	return errors.New("name a command; regent --help lists them")
}
