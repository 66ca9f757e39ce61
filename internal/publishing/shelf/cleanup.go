package shelf

import (
	"context"
	"fmt"
	"slices"

	"gorm.io/gorm"
)

type table interface{ TableName() string }

// Undo takes back whatever has been written towards a view that is not live yet.
func (s *Store) Undo(ctx context.Context, view View, write Write) error {
	reopen := func(rows *gorm.DB) error { return rows.Update("valid_to", int64(open)).Error }
	for _, table := range []table{&productRow{}, &mappingRow{}} {
		if err := s.inBatches(ctx, write, table, remove, "shelf = ? AND valid_from = ?", view.Shelf, view.Revision); err != nil {
			return err
		}
		if err := s.inBatches(ctx, write, table, reopen, "shelf = ? AND valid_to = ?", view.Shelf, view.Revision); err != nil {
			return err
		}
	}
	return s.inBatches(ctx, write, &Change{}, remove, "revision_id = ?", view.Revision)
}

// Prune deletes the rows that only views before this one show.
func (s *Store) Prune(ctx context.Context, view View) error {
	for _, table := range []table{&productRow{}, &mappingRow{}} {
		if err := s.inBatches(ctx, s.db.Tx, table, remove, "shelf = ? AND valid_to <= ?", view.Shelf, view.Revision); err != nil {
			return err
		}
	}
	return nil
}

// Drop empties a shelf. The lists of what its revisions changed stay.
func (s *Store) Drop(ctx context.Context, shelf int64) error {
	for _, table := range []table{&productRow{}, &mappingRow{}, &groupRow{}} {
		if err := s.inBatches(ctx, s.db.Tx, table, remove, "shelf = ?", shelf); err != nil {
			return err
		}
	}
	return nil
}

func remove(rows *gorm.DB) error { return rows.Delete(rows.Statement.Model).Error }

// inBatches finds the rows first, so that no write transaction has to search.
func (s *Store) inBatches(ctx context.Context, write Write, table table, change func(*gorm.DB) error, condition string, values ...any) error {
	var ids []int64
	if err := s.db.Conn(ctx).Model(table).Where(condition, values...).Pluck("id", &ids).Error; err != nil {
		return fmt.Errorf("clear %s: %w", table.TableName(), err)
	}
	slices.Sort(ids)
	for batch := range slices.Chunk(ids, batchSize) {
		// An id may have been freed and used again since, so the condition is
		// asked once more: in a form that no index serves, lest SQLite prefer it to the ids.
		err := write(ctx, func(ctx context.Context) error {
			return change(s.db.Conn(ctx).Model(table).Where("id IN ?", batch).Where("COALESCE("+condition+", FALSE)", values...))
		})
		if err != nil {
			return fmt.Errorf("clear %s: %w", table.TableName(), err)
		}
	}
	return nil
}
