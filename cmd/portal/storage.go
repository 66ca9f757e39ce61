package main

import (
	"log/slog"

	"catseal/internal/app"
	"catseal/internal/backup"
	"catseal/internal/clock"
	"catseal/internal/logging"
)

// storageFlags say where the portal keeps its data. Every command that opens it embeds them.
type storageFlags struct {
	Data     string `group:"Storage" env:"PORTAL_DATA" default:"data" placeholder:"DIR" help:"Folder for the SQLite database and the files; it is created if need be (${default})."`
	Database string `group:"Storage" env:"PORTAL_DATABASE" placeholder:"URL" help:"A postgres:// URL or a SQLite file, in place of the database in the data folder."`
	Storage  string `group:"Storage" env:"PORTAL_STORAGE" placeholder:"URL" help:"A bucket such as s3://KEY:SECRET@bucket/prefix?endpoint=https://host, or a folder, in place of the files in the data folder."`
}

// config is enough for a command that runs no jobs.
func (f storageFlags) config(con *console) app.Config {
	return app.Config{
		DataDir: f.Data, Database: f.Database, Storage: f.Storage,
		Clock: clock.System{}, Log: logging.New(con.err, logging.Text, slog.LevelInfo),
	}
}

func (f storageFlags) installation(con *console) (backup.Installation, error) {
	return backup.Locate(f.config(con).Locations())
}
