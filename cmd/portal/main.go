// Command portal is CatSeal: the web portal, and its checks on the command line.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/alecthomas/kong"
)

// commandLine lists the commands. Each has a file of its own, and a Run
// method that may ask for a context.Context and a *console.
type commandLine struct {
	Serve   serveCommand   `cmd:"" default:"withargs" help:"Run the portal. This is the default."`
	Worker  workerCommand  `cmd:"" help:"Run jobs for portals that share the database and the storage."`
	Admin   adminCommand   `cmd:"" help:"Create accounts, API tokens and password links."`
	Backup  backupCommand  `cmd:"" help:"Copy the database and the files into one archive, even while the portal runs."`
	Restore restoreCommand `cmd:"" help:"Bring a backup back, into an empty data folder."`
	checkOnly
	Fix     fixCommand     `cmd:"" help:"Write a copy of a file in which the mechanical faults are mended."`
	Verify  verifyCommand  `cmd:"" help:"Verify a certificate, and that a file is the certified one, offline."`
	Rules   rulesCommand   `cmd:"" help:"List and explain the rules."`
	Version versionCommand `cmd:"" help:"Print the version."`
}

// checkOnly is all of the command line that portal check needs.
type checkOnly struct {
	Check checkCommand `cmd:"" help:"Check a file and write the report."`
}

// newParser leaves the other commands out for a check, since building their
// flags takes a tenth of the time that a small file has.
func newParser(args []string, options ...kong.Option) *kong.Kong {
	if len(args) > 0 && args[0] == "check" {
		return kong.Must(&checkOnly{}, options...)
	}
	return kong.Must(&commandLine{}, options...)
}

// console is the standard streams of a command.
type console struct {
	in       io.Reader
	out, err io.Writer
}

// The exit statuses, on which scripts rely.
const (
	exitPassed = 0
	exitFailed = 1
	exitNotRun = 2
)

// errFailed is returned by a command that ran, has said what it found, and
// whose answer is no.
var errFailed = errors.New("failed")

func main() {
	postponeCollection()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal asks for a clean end; a second one ends the process.
	context.AfterFunc(ctx, stop)
	os.Exit(run(ctx, os.Args[1:], &console{in: os.Stdin, out: os.Stdout, err: os.Stderr}))
}

func run(ctx context.Context, args []string, con *console) (status int) {
	defer func() {
		if fault := recover(); fault != nil {
			fmt.Fprintf(con.err, "portal: internal fault: %v\n\n%s", fault, debug.Stack())
			status = exitNotRun
		}
	}()
	parser := newParser(args,
		kong.Name("portal"),
		kong.Description("CatSeal checks and certifies BMEcat catalogs and openTRANS and OEX documents."),
		kong.Writers(con.out, con.err),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}),
		kong.BindFor(ctx),
		kong.Bind(con),
		limitDefaults(),
		budgetDefaults(),
	)
	command, err := parser.Parse(args)
	if err != nil {
		fmt.Fprintf(con.err, "portal: %v\nAdd --help to see the usage.\n", err)
		return exitNotRun
	}
	switch err := command.Run(); {
	case err == nil:
		return exitPassed
	case errors.Is(err, errFailed):
		return exitFailed
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(con.err, "portal: interrupted")
	default:
		fmt.Fprintf(con.err, "portal: %v\n", err)
	}
	return exitNotRun
}
