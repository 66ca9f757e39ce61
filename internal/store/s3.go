package store

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/minio/minio-go/v7"
)

// Bucket is [Files] in an S3 bucket, or below a prefix in one.
type Bucket struct {
	core *minio.Core
	name string
	// prefix is empty or ends in a slash.
	prefix string
}

func (b *Bucket) object(key string) (string, error) {
	if !fs.ValidPath(key) || key == "." {
		return "", fmt.Errorf("invalid storage key %q", key)
	}
	return b.prefix + key, nil
}

// Create implements [Files].
func (b *Bucket) Create(ctx context.Context, key string) (Draft, error) {
	object, err := b.object(key)
	if err != nil {
		return nil, err
	}
	return &bucketDraft{ctx: ctx, bucket: b, object: object}, nil
}

// Open implements [Files]. The file can be read for as long as the context lasts.
func (b *Bucket) Open(ctx context.Context, key string) (File, error) {
	object, err := b.object(key)
	if err != nil {
		return nil, err
	}
	info, err := b.core.StatObject(ctx, b.name, object, minio.StatObjectOptions{})
	if err != nil {
		return nil, bucketError("open "+key, err)
	}
	return &bucketFile{ctx: ctx, bucket: b, object: object, etag: info.ETag, size: info.Size}, nil
}

// Delete implements [Files].
func (b *Bucket) Delete(ctx context.Context, key string) error {
	object, err := b.object(key)
	if err != nil {
		return err
	}
	doomed := []string{object}
	if err := b.list(ctx, object+"/", func(info minio.ObjectInfo) { doomed = append(doomed, info.Key) }); err != nil {
		return err
	}
	for _, object := range doomed {
		err := bucketError("delete "+key, b.core.RemoveObject(ctx, b.name, object, minio.RemoveObjectOptions{}))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}

// Stale implements [Files].
func (b *Bucket) Stale(ctx context.Context, key string, since time.Time) ([]string, error) {
	object, err := b.object(key)
	if err != nil {
		return nil, err
	}
	changed := map[string]bool{}
	err = b.list(ctx, object+"/", func(info minio.ObjectInfo) {
		child, _, _ := strings.Cut(strings.TrimPrefix(info.Key, object+"/"), "/")
		changed[child] = changed[child] || latestWrite(info).After(since)
	})
	if err != nil {
		return nil, err
	}
	maps.DeleteFunc(changed, func(_ string, changed bool) bool { return changed })
	return slices.Sorted(maps.Keys(changed)), nil
}

// latestWrite allows for Amazon dating an object that came in parts by its first one.
func latestWrite(info minio.ObjectInfo) time.Time {
	if cameInParts := strings.Contains(info.ETag, "-"); cameInParts {
		return info.LastModified.Add(DraftLifetime)
	}
	return info.LastModified
}

func (b *Bucket) list(ctx context.Context, prefix string, visit func(minio.ObjectInfo)) error {
	for info := range b.core.ListObjectsIter(ctx, b.name, minio.ListObjectsOptions{Prefix: prefix, Recursive: true}) {
		if info.Err != nil {
			return bucketError("list files", info.Err)
		}
		visit(info)
	}
	// A cancelled listing just ends, and must not pass for a complete one.
	return ctx.Err()
}

// DropDrafts implements [Files].
func (b *Bucket) DropDrafts(ctx context.Context, before time.Time) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var failures []error
	for upload := range b.core.ListIncompleteUploads(ctx, b.name, b.prefix, true) {
		err := upload.Err
		if err == nil && upload.Initiated.Before(before) {
			err = b.core.AbortMultipartUpload(ctx, b.name, upload.Key, upload.UploadID)
		}
		if minio.ToErrorResponse(err).Code != minio.NoSuchUpload {
			failures = append(failures, bucketError("drop drafts", err))
		}
	}
	return errors.Join(failures...)
}

// Ping implements [Files].
func (b *Bucket) Ping(ctx context.Context) error {
	exists, err := b.core.BucketExists(ctx, b.name)
	if err == nil && !exists {
		return fmt.Errorf("the bucket %s does not exist", b.name)
	}
	return bucketError("reach the bucket "+b.name, err)
}

// bucketError puts the library's errors in this package's terms. It never wraps
// them: the io.EOF of a broken connection would pass for the end of a file.
func bucketError(action string, err error) error {
	if err == nil {
		return nil
	}
	response, answered := errors.AsType[minio.ErrorResponse](err)
	var kind error
	switch {
	case errors.Is(err, context.Canceled):
		kind = context.Canceled
	case response.Code == minio.NoSuchKey:
		kind = fs.ErrNotExist
	case response.StatusCode == http.StatusInsufficientStorage, strings.Contains(response.Code, "QuotaExceeded"):
		kind = errFull
	case !answered, response.StatusCode >= http.StatusInternalServerError, response.StatusCode == http.StatusTooManyRequests:
		kind = errUnavailable
	default:
		return fmt.Errorf("%s: %s", action, err.Error())
	}
	return fmt.Errorf("%s: %w: %s", action, kind, err.Error())
}
