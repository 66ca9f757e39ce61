package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"strings"

	"github.com/minio/minio-go/v7"
	"github.com/minio/minio-go/v7/pkg/credentials"
)

const (
	amazonEndpoint = "https://s3.amazonaws.com"
	// requestAttempts rides out a hiccup, and still gives a waiting user an answer in seconds.
	requestAttempts = 5
)

// OpenBucket connects to an existing bucket:
//
//	s3://KEY:SECRET@bucket/prefix?endpoint=https://s3.example.com&region=eu-central-1
//
// All but the bucket may be left out, or come from the usual AWS_ variables.
// Keys are looked for nowhere else. Errors never repeat the secret.
func OpenBucket(ctx context.Context, location string) (*Bucket, error) {
	address, err := parseWithSecret(location)
	if err != nil || address.Host == "" || address.Port() != "" {
		return nil, errors.New("the URL must look like s3://KEY:SECRET@bucket/prefix?endpoint=https://host:port, with special characters in the secret percent-encoded")
	}
	query := address.Query()
	for name := range query {
		if name != "endpoint" && name != "region" {
			return nil, fmt.Errorf("the URL has the unknown option %q: endpoint and region are known", name)
		}
	}
	keys, err := accessKeys(address.User)
	if err != nil {
		return nil, err
	}
	endpoint, err := url.Parse(cmp.Or(query.Get("endpoint"), os.Getenv("AWS_ENDPOINT_URL"), amazonEndpoint))
	if err != nil || endpoint.Scheme != "http" && endpoint.Scheme != "https" || endpoint.User != nil || strings.Trim(endpoint.Path, "/") != "" {
		return nil, errors.New("the endpoint must look like https://host:port")
	}
	core, err := minio.NewCore(endpoint.Host, &minio.Options{
		Creds: keys, Secure: endpoint.Scheme == "https", Region: cmp.Or(query.Get("region"), os.Getenv("AWS_REGION")), MaxRetries: requestAttempts,
	})
	if err != nil {
		return nil, err
	}
	bucket := &Bucket{core: core, name: address.Host}
	if prefix := strings.Trim(address.Path, "/"); prefix != "" {
		bucket.prefix = prefix + "/"
	}
	return bucket, bucket.Ping(ctx)
}

func accessKeys(user *url.Userinfo) (*credentials.Credentials, error) {
	id, secret, token := os.Getenv("AWS_ACCESS_KEY_ID"), os.Getenv("AWS_SECRET_ACCESS_KEY"), os.Getenv("AWS_SESSION_TOKEN")
	if user != nil {
		id, token = user.Username(), ""
		secret, _ = user.Password()
	}
	if id == "" || secret == "" {
		return nil, errors.New("there is no access key: put KEY:SECRET@ in the URL, or set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY")
	}
	return credentials.NewStaticV4(id, secret, token), nil
}
