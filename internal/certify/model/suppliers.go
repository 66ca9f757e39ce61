package model

import "strings"

// SupplierKeys translates a transaction's [Header.SupplierKey] into that of the
// catalog's first transaction, whose default supplier may be another.
type SupplierKeys struct {
	// ByID is what the transactions so far have told. It may be stored between them.
	ByID  map[string]string `json:"by_id,omitempty"`
	byKey map[string]string
}

// Begin starts the next transaction.
func (s *SupplierKeys) Begin(h *Header) {
	if s.ByID == nil {
		s.ByID = map[string]string{}
	}
	s.byKey = map[string]string{}
	newIDs := map[string]string{}
	for _, party := range h.Parties {
		for _, id := range party.IDs {
			key, typedID := h.SupplierKey(id.Value), id.Type+"\x00"+id.Text
			if known, ok := s.ByID[typedID]; !ok {
				newIDs[typedID] = strings.Clone(key)
			} else if known != key {
				s.byKey[key] = known
			}
		}
	}
	for id, key := range newIDs {
		s.ByID[id] = s.Published(key)
	}
}

// Published translates a key of the current transaction.
func (s *SupplierKeys) Published(key string) string {
	if known, ok := s.byKey[key]; ok {
		return known
	}
	return key
}
