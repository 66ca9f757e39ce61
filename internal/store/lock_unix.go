//go:build unix

package store

import (
	"errors"
	"os"
	"syscall"
)

// lock takes an advisory lock, which ends when the file is closed or its process dies.
func lock(file *os.File, mode lockMode) error {
	how := syscall.LOCK_SH
	if mode&exclusive != 0 {
		how = syscall.LOCK_EX
	}
	if mode&atOnce != 0 {
		how |= syscall.LOCK_NB
	}
	for {
		switch err := syscall.Flock(int(file.Fd()), how); {
		case errors.Is(err, syscall.EWOULDBLOCK):
			return errLockTaken
		case !errors.Is(err, syscall.EINTR):
			return err
		}
	}
}
