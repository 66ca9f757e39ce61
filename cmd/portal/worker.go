package main

import (
	"context"
	"errors"
)

type workerCommand struct {
	serviceFlags
}

func (c *workerCommand) Run(ctx context.Context, con *console) (err error) {
	switch {
	case c.Workers == 0:
		return errors.New("--workers must be at least 1 for a worker")
	case c.SMTP != "" && c.BaseURL == "":
		return errors.New("a worker that sends mail needs --base-url for the links")
	}
	portal, err := openService(ctx, c.serviceConfig(con))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, portal.Close()) }()
	return c.operate(ctx, portal)
}
