package index

const (
	chunkBits = 12
	chunkSize = 1 << chunkBits
)

// list is a slice that grows by chunks. A plain one would copy itself again
// and again, and need twice its memory while it does.
type list[T any] struct {
	chunks [][]T
	length int
}

func (l *list[T]) at(i int) *T { return &l.chunks[i>>chunkBits][i&(chunkSize-1)] }

func (l *list[T]) add(item T) {
	last := l.length >> chunkBits
	if last == len(l.chunks) {
		// The first chunk grows as needed, since most lists stay short.
		l.chunks = append(l.chunks, make([]T, 0, min(l.length, chunkSize)))
	}
	l.chunks[last] = append(l.chunks[last], item)
	l.length++
}

const (
	pageBits = 16
	pageSize = 1 << pageBits
)

// pages holds runs of bytes that never move. An address has the page in its
// high bits, so a run too long for one gets a page of its own.
type pages struct{ all [][]byte }

// keep copies a run, and returns its address.
func keep[Run string | []byte](p *pages, run Run) int {
	last := len(p.all) - 1
	if last < 0 || len(p.all[last])+len(run) >= pageSize {
		p.all, last = append(p.all, make([]byte, 0, min(last+1, 1)*pageSize)), last+1
	}
	address := last<<pageBits | len(p.all[last])
	p.all[last] = append(p.all[last], run...)
	return address
}

// from returns the bytes from an address to the end of its page.
func (p *pages) from(address int) []byte { return p.all[address>>pageBits][address&(pageSize-1):] }
