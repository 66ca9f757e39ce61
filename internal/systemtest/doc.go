// Package systemtest holds the tests and benchmarks that run the real program as
// a server: killed, starved, locked out, backed up, and spread over processes.
package systemtest
