//go:build !unix

package store

import (
	"errors"
	"os"
)

func lock(*os.File, lockMode) error { return errors.ErrUnsupported }
