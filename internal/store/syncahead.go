package store

// syncStride is how much is written between two syncs of a large file.
const syncStride = 32 << 20

// syncer is the part of a file that syncAhead needs.
type syncer interface {
	Write([]byte) (int, error)
	Sync() error
}

// syncAhead brings a large file to disk while it is still being written, so
// that little is left to wait for after an upload's last byte.
type syncAhead struct {
	file     syncer
	unsynced int
	// running gives the result of the sync that is under way, if one is.
	running chan error
	// err stays, since the system reports a lost write only to one sync.
	err error
}

func (s *syncAhead) Write(p []byte) (int, error) {
	if s.unsynced >= syncStride && s.wait() == nil {
		running := make(chan error, 1)
		go func() { running <- s.file.Sync() }()
		s.running, s.unsynced = running, 0
	}
	if s.err != nil {
		return 0, s.err
	}
	s.unsynced += len(p)
	return s.file.Write(p)
}

// Sync returns once all that was written is on disk.
func (s *syncAhead) Sync() error {
	if s.wait() == nil {
		s.err = s.file.Sync()
	}
	return s.err
}

func (s *syncAhead) wait() error {
	if s.running != nil {
		s.err, s.running = <-s.running, nil
	}
	return s.err
}
