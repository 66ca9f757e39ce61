package store

import (
	"bytes"
	"context"
	"crypto/md5"
	"encoding/base64"
	"time"

	"github.com/minio/minio-go/v7"
	"golang.org/x/sync/errgroup"
)

const (
	// S3 takes up to 10,000 parts of at least 5 MiB, and some providers want
	// them all alike. So a file may have 78 GiB, and a draft holds two parts.
	partSize = 8 << 20
	// transferTimeout ends a request for one part or one window that has stalled.
	transferTimeout = 3 * time.Minute
)

// bucketDraft sends a small file in one request, and a large one in parts,
// each while the next is being written. Parts come from memory, so the
// library can send one again.
type bucketDraft struct {
	ctx    context.Context
	bucket *Bucket
	object string

	filling, spare []byte
	// uploadID is set from the first part until the file is committed.
	uploadID string
	sending  errgroup.Group
	parts    []minio.CompletePart
}

func (d *bucketDraft) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		if len(d.filling) == partSize {
			if err := d.sendPart(); err != nil {
				return len(p) - len(rest), bucketError("store "+d.object, err)
			}
		}
		n := min(len(rest), partSize-len(d.filling))
		d.filling, rest = append(d.filling, rest[:n]...), rest[n:]
	}
	return len(p), nil
}

func (d *bucketDraft) sendPart() (err error) {
	core, bucket := d.bucket.core, d.bucket.name
	if err := d.sending.Wait(); err != nil {
		return err
	}
	if d.uploadID == "" {
		if d.uploadID, err = core.NewMultipartUpload(d.ctx, bucket, d.object, minio.PutObjectOptions{}); err != nil {
			return err
		}
	}
	content := d.filling
	d.filling, d.spare = d.spare[:0], content
	d.sending.Go(func() error {
		ctx, cancel := context.WithTimeout(d.ctx, transferTimeout)
		defer cancel()
		part, err := core.PutObjectPart(ctx, bucket, d.object, d.uploadID, len(d.parts)+1, bytes.NewReader(content), int64(len(content)),
			minio.PutObjectPartOptions{Md5Base64: contentMD5(content), DisableContentSha256: true})
		d.parts = append(d.parts, minio.CompletePart{PartNumber: part.PartNumber, ETag: part.ETag})
		return err
	})
	return nil
}

func (d *bucketDraft) Commit() error {
	if d.uploadID == "" {
		return bucketError("store "+d.object, d.sendWhole())
	}
	return bucketError("store "+d.object, d.completeParts())
}

func (d *bucketDraft) sendWhole() error {
	ctx, cancel := context.WithTimeout(d.ctx, transferTimeout)
	defer cancel()
	_, err := d.bucket.core.PutObject(ctx, d.bucket.name, d.object, bytes.NewReader(d.filling), int64(len(d.filling)),
		contentMD5(d.filling), "", minio.PutObjectOptions{DisableContentSha256: true})
	return err
}

func (d *bucketDraft) completeParts() error {
	if err := d.sendPart(); err != nil {
		return err
	}
	if err := d.sending.Wait(); err != nil {
		return err
	}
	if _, err := d.bucket.core.CompleteMultipartUpload(d.ctx, d.bucket.name, d.object, d.uploadID, d.parts, minio.PutObjectOptions{}); err != nil {
		return err
	}
	d.uploadID = ""
	return nil
}

func (d *bucketDraft) Discard() {
	_ = d.sending.Wait() // A part that arrived after the abort would stay.
	if d.uploadID != "" {
		// If this fails, [Bucket.DropDrafts] does it later.
		_ = d.bucket.core.AbortMultipartUpload(context.WithoutCancel(d.ctx), d.bucket.name, d.object, d.uploadID)
		d.uploadID = ""
	}
}

// contentMD5 lets the server refuse bytes that were damaged on the way.
func contentMD5(content []byte) string {
	sum := md5.Sum(content)
	return base64.StdEncoding.EncodeToString(sum[:])
}
