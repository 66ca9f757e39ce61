// Package demo fills an empty portal with example accounts and files, by way
// of the same services that users go through.
package demo

import (
	"bytes"
	"context"
	_ "embed"
	"fmt"
	"net/url"
	"time"

	"catseal/examples"
	"catseal/internal/accounts"
	"catseal/internal/app"
	"catseal/internal/catalogs"
	"catseal/internal/store"
)

var (
	//go:embed office.xml
	officeCatalog []byte
	//go:embed price-update.xml
	priceUpdate []byte
)

// patience is far more than a small file takes on a busy machine.
const patience = 2 * time.Minute

// Account is one way to sign in to the demo.
type Account struct {
	accounts.Actor
	Password, Token string
}

// Fill makes a supplier, a buyer and an administrator, and sends the
// supplier's files in. The portal's jobs must be running.
func Fill(ctx context.Context, portal *app.App) ([]Account, error) {
	var made []Account
	for _, person := range []struct {
		role    accounts.Role
		company string
	}{{accounts.Supplier, "Example Tools GmbH"}, {accounts.Buyer, "Example Purchasing AG"}, {accounts.Admin, ""}} {
		account, err := createAccount(ctx, portal.Accounts, person.role, person.company)
		if err != nil {
			return nil, fmt.Errorf("create the demo's %s: %w", person.role, err)
		}
		made = append(made, account)
	}
	files, err := suppliersFiles()
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		if err := file.send(ctx, portal, made[0].Actor); err != nil {
			return nil, fmt.Errorf("send the demo's %s: %w", file.name, err)
		}
	}
	return made, nil
}

func createAccount(ctx context.Context, service *accounts.Service, role accounts.Role, company string) (account Account, err error) {
	email := string(role) + "@example.com"
	handover, err := service.Operator().CreateUser(ctx, email, role, company)
	if err != nil {
		return account, err
	}
	link, err := url.Parse(handover.URL)
	if err != nil {
		return account, err
	}
	account.Password = store.NewID()[:16]
	session, err := service.ResetPassword(ctx, link.Query().Get("token"), account.Password)
	if err != nil {
		return account, err
	}
	account.Actor = session.Actor
	account.Token, err = service.CreateToken(ctx, account.Actor, "Demo")
	return account, err
}

// file is one upload of the supplier's.
type file struct {
	name    string
	content []byte
	// catalog is the one that a business document is compared with.
	catalog string
	want    catalogs.Status
	publish bool
}

func suppliersFiles() ([]file, error) {
	workshop, err := withImages(examples.MustRead(examples.Clean))
	return []file{
		{name: "workshop-first-try.xml", content: examples.MustRead(examples.Faulty), want: catalogs.Failed},
		{name: "workshop-with-images.zip", content: workshop, want: catalogs.Passed, publish: true},
		{name: "workshop-price-update.xml", content: priceUpdate, want: catalogs.Passed, publish: true},
		{name: "office.xml", content: officeCatalog, want: catalogs.Passed, publish: true},
		{name: "invoice.xml", content: examples.MustRead(examples.Invoice), catalog: "WORKSHOP", want: catalogs.Passed},
	}, err
}

func (f file) send(ctx context.Context, portal *app.App, supplier accounts.Actor) error {
	submission, err := portal.Catalogs.Submit(ctx, supplier, catalogs.Upload{FileName: f.name, Content: bytes.NewReader(f.content), Catalog: f.catalog})
	if err != nil {
		return err
	}
	if submission, err = portal.Catalogs.Await(ctx, supplier, submission.ID, patience); err != nil {
		return err
	}
	if submission.Status != f.want {
		return fmt.Errorf("its status is %s, not %s", submission.Status, f.want)
	}
	if !f.publish {
		return nil
	}
	catalog, err := portal.Publishing.Publish(ctx, supplier, submission.ID, nil)
	if err == nil {
		_, err = portal.Publishing.Await(ctx, supplier, catalog.ID, patience)
	}
	return err
}
