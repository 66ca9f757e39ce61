package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"catseal/internal/accounts"
	"catseal/internal/app"
	"catseal/internal/apperr"
)

// adminCommand prints nothing but the link or token, so that scripts can take it.
type adminCommand struct {
	CreateUser    createUserCommand    `cmd:"" help:"Create an account, and print a link that sets its password."`
	CreateToken   createTokenCommand   `cmd:"" help:"Print a new API token for an account."`
	ResetPassword resetPasswordCommand `cmd:"" help:"Print a link that sets a new password for an account."`

	BaseURL baseURL `env:"PORTAL_BASE_URL" placeholder:"URL" help:"The portal's address, for links. By default the one that it was last started with."`
	storageFlags
}

type createUserCommand struct {
	Email   string        `required:"" placeholder:"ADDRESS" help:"The account's email address."`
	Role    accounts.Role `required:"" enum:"supplier,buyer,admin" placeholder:"ROLE" help:"One of supplier, buyer and admin."`
	Company string        `placeholder:"NAME" help:"The approved company to join or create. By default a new one, named by the address."`
}

func (c *createUserCommand) Run(ctx context.Context, con *console, admin *adminCommand) error {
	return admin.print(ctx, con, func(operator accounts.Operator) (string, error) {
		handover, err := operator.CreateUser(ctx, c.Email, c.Role, c.Company)
		return handover.URL, err
	})
}

type createTokenCommand struct {
	Email string `required:"" placeholder:"ADDRESS" help:"The account's email address."`
	Name  string `default:"Command line" help:"What the account's list of tokens calls it."`
}

func (c *createTokenCommand) Run(ctx context.Context, con *console, admin *adminCommand) error {
	return admin.print(ctx, con, func(operator accounts.Operator) (string, error) {
		return operator.CreateToken(ctx, c.Email, c.Name)
	})
}

type resetPasswordCommand struct {
	Email string `required:"" placeholder:"ADDRESS" help:"The account's email address."`
}

func (c *resetPasswordCommand) Run(ctx context.Context, con *console, admin *adminCommand) error {
	return admin.print(ctx, con, func(operator accounts.Operator) (string, error) {
		handover, err := operator.ResetPassword(ctx, c.Email)
		return handover.URL, err
	})
}

func (c *adminCommand) print(ctx context.Context, con *console, produce func(accounts.Operator) (string, error)) (err error) {
	config := c.config(con)
	config.BaseURL = string(c.BaseURL)
	portal, err := app.Open(ctx, config)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, portal.Close()) }()
	line, err := produce(portal.Accounts.Operator())
	if err != nil {
		return nameFlags(err)
	}
	_, err = fmt.Fprintln(con.out, line)
	return err
}

// nameFlags rewords a refused form, whose fields are named like the flags.
func nameFlags(err error) error {
	fields := apperr.From(err).Fields
	if len(fields) == 0 {
		return err
	}
	var faults []string
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		faults = append(faults, "--"+name+": "+fields[name].String())
	}
	return errors.New(strings.Join(faults, " "))
}
