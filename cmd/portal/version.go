package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"catseal/internal/certify"
)

type versionCommand struct{}

func (versionCommand) Run(con *console) error {
	_, err := fmt.Fprintf(con.out, "CatSeal %s, engine %s, %s\n", buildVersion(), certify.EngineVersion, runtime.Version())
	return err
}

// buildVersion is the tag or commit that the go command stamped on the binary.
func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
