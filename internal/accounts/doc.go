// Package accounts keeps companies and their users: signing up and in,
// sessions, single-use links, API tokens, onboarding and the audit log.
//
// Every operation takes the [Actor] who asks for it and decides itself whether
// that is allowed. Secrets are stored only as hashes.
package accounts
