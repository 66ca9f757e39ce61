package shelf

import (
	"context"
	"errors"
	"math"
	"strconv"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"catseal/internal/certify/model"
	"catseal/internal/publishing/product"
	"catseal/internal/store"
)

func (a *applier) Group(g *model.Group) {
	row := groupRow{Shelf: a.After.Shelf, Position: math.MaxInt32, Group: Group{GroupID: strings.Clone(g.ID.Text), Names: product.NamesOf(g.Name)}}
	if g.Type.Text != "root" {
		row.ParentID = strings.Clone(g.ParentID.Text)
	}
	if order, err := strconv.Atoi(g.Order.Text); err == nil {
		row.Position = order
	}
	if a.groups = append(a.groups, row); len(a.groups) == batchSize {
		a.do(a.writeGroups)
	}
}

// writeGroups needs no revisions: a tree never changes within a version but
// for names in a further language, which nobody asks for before it is live.
func (a *applier) writeGroups() error {
	groups := a.groups
	if a.groups = nil; len(groups) == 0 {
		return nil
	}
	return a.Write(a.ctx, func(ctx context.Context) error {
		if a.Effect == NewVersion {
			return a.db.Conn(ctx).Clauses(clause.OnConflict{DoNothing: true}).Create(groups).Error
		}
		for _, sent := range groups {
			known, err := a.group(ctx, a.After, sent.GroupID)
			if err == nil {
				known.Names = known.Names.With(sent.Names)
				err = a.db.Conn(ctx).Save(&known).Error
			}
			if err != nil && !store.IsNotFound(err) {
				return err
			}
		}
		return nil
	})
}

type link struct{ key, group string }

type sentMapping struct {
	link
	number string
	// anySupplier is set if the mapping does not say whose product it means.
	anySupplier, remove bool
}

func (a *applier) Mapping(m *model.Mapping) {
	if a.Effect == AddedLanguage {
		return
	}
	a.finishProducts()
	number := strings.Clone(m.Number.Text)
	a.sentMappings = append(a.sentMappings, sentMapping{
		link: link{key: keyOf(number, a.reader.Supplier(m.Supplier)), group: strings.Clone(m.GroupID.Text)}, number: number,
		anySupplier: a.reader.Header.Party(m.SupplierRef) == nil, remove: m.Mode == model.ModeDelete,
	})
	if len(a.sentMappings) == batchSize {
		a.do(a.writeMappings)
	}
}

func (a *applier) writeMappings() error {
	if len(a.sentMappings) == 0 {
		return nil
	}
	sent, err := a.resolve(a.sentMappings)
	if err != nil {
		return err
	}
	a.sentMappings = nil
	var existing []mappingRow
	if err := a.db.Conn(a.ctx).Where("shelf = ? AND product_key IN ?", a.After.Shelf, keysOf(sent)).Find(&existing).Error; err != nil {
		return err
	}
	wanted := make(map[link]bool, len(sent))
	for _, m := range sent {
		wanted[m.link] = !m.remove
	}
	var ended []int64
	for _, row := range existing {
		here := link{row.ProductKey, row.GroupID}
		if keep, named := wanted[here]; named && row.ValidTo == open {
			if !keep {
				ended = append(ended, row.ID)
			}
			delete(wanted, here)
		}
	}
	var rows []mappingRow
	for _, m := range sent {
		if wanted[m.link] {
			rows = append(rows, mappingRow{Shelf: a.After.Shelf, ValidFrom: a.After.Revision, ValidTo: open, GroupID: m.group, ProductKey: m.key})
			delete(wanted, m.link)
		}
	}
	return a.Write(a.ctx, func(ctx context.Context) error {
		return errors.Join(a.end(ctx, &mappingRow{}, ended), insert(ctx, a.db, rows))
	})
}

func keysOf(mappings []sentMapping) []string {
	keys := make([]string, len(mappings))
	for i, m := range mappings {
		keys[i] = m.key
	}
	return keys
}

// resolve keeps the mappings that reach a product.
func (a *applier) resolve(mappings []sentMapping) (reaching []sentMapping, err error) {
	var keys []string
	if err := a.products(a.ctx, a.After).Where("product_key IN ?", keysOf(mappings)).Pluck("product_key", &keys).Error; err != nil {
		return nil, err
	}
	exists := make(map[string]bool, len(keys))
	for _, key := range keys {
		exists[key] = true
	}
	for _, m := range mappings {
		if !exists[m.key] && m.anySupplier {
			var namesakes []string
			if err := a.products(a.ctx, a.After).Scopes(keyPrefix(keyStart(m.number))).Order("product_key").Limit(1).Pluck("product_key", &namesakes).Error; err != nil {
				return nil, err
			}
			for _, key := range namesakes {
				m.key, exists[key] = key, true
			}
		}
		if exists[m.key] {
			reaching = append(reaching, m)
		}
	}
	return reaching, nil
}

// unmap takes deleted products out of their groups.
func (a *applier) unmap(ctx context.Context, keys []string) error {
	if len(keys) == 0 {
		return nil
	}
	ids := a.db.Conn(ctx).Model(&mappingRow{}).Select("id").Where("shelf = ? AND product_key IN ?", a.After.Shelf, keys)
	return a.endRows(a.db.Conn(ctx).Model(&mappingRow{}).Where("id IN (?)", ids))
}

func (a *applier) end(ctx context.Context, table table, ids []int64) error {
	if len(ids) == 0 {
		return nil
	}
	return a.endRows(a.db.Conn(ctx).Model(table).Where("id IN ?", ids))
}

func (a *applier) endRows(rows *gorm.DB) error {
	return rows.Where("valid_to = ?", int64(open)).Update("valid_to", a.After.Revision).Error
}

func insert[Row table](ctx context.Context, db *store.DB, rows []Row) error {
	if len(rows) == 0 {
		return nil
	}
	return db.Conn(ctx).Create(rows).Error
}
