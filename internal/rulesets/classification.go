package rulesets

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
	"unicode"

	"catseal/internal/accounts"
	"catseal/internal/apperr"
	"catseal/internal/certify"
	"catseal/internal/certify/classification"
	"catseal/internal/certify/input"
	"catseal/internal/i18n"
	"catseal/internal/store"
)

// ClassificationFile is an uploaded file of classification systems. It never changes.
type ClassificationFile struct {
	ID string
	// FileName matters to the verdict, since ETIM's version is read from it.
	FileName  string
	Size      int64
	SHA256    string   `gorm:"column:sha256"`
	Systems   []System `gorm:"serializer:json"`
	CreatedAt time.Time

	// UsedBy names the sets of which the draft or a version holds the file. Only [Service.Classifications] fills it in.
	UsedBy []string `gorm:"-"`
}

// System is the gist of a classification system.
type System struct {
	Name string              `json:"name"`
	Size classification.Size `json:"size"`
}

const (
	classificationsKey = "classifications"
	fileOrder          = "created_at, id"
)

func (f ClassificationFile) key() string { return classificationsKey + "/" + f.ID + "/upload" }

// Label names the file's systems, and the file.
func (f ClassificationFile) Label() i18n.Message {
	var names []string
	for _, system := range f.Systems {
		names = append(names, system.Name)
	}
	return i18n.M("{0} (from {1})", strings.Join(names, ", "), f.FileName)
}

func fileIDs(files []ClassificationFile) (ids []string) {
	for _, file := range files {
		ids = append(ids, file.ID)
	}
	return ids
}

// Classifications lists the uploaded files, for an administrator.
func (s *Service) Classifications(ctx context.Context, actor accounts.Actor) (files []ClassificationFile, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	if err := s.db.Conn(ctx).Order(fileOrder).Find(&files).Error; err != nil {
		return nil, fmt.Errorf("list classification files: %w", err)
	}
	for i := range files {
		if files[i].UsedBy, err = s.usersOf(ctx, files[i].ID); err != nil {
			return nil, err
		}
	}
	return files, nil
}

func (s *Service) usersOf(ctx context.Context, fileID string) (names []string, err error) {
	return names, s.db.Conn(ctx).Model(&Set{}).Where("id IN (SELECT rule_set_id FROM rule_set_attachments WHERE file_id = ?)", fileID).
		Order("name_key").Pluck("name", &names).Error
}

// AddClassification stores a file as it arrives, and keeps it if its systems can be loaded.
func (s *Service) AddClassification(ctx context.Context, actor accounts.Actor, fileName string, content io.Reader) (ClassificationFile, error) {
	if err := actor.RequireAdmin(); err != nil {
		return ClassificationFile{}, err
	}
	file := ClassificationFile{ID: store.NewID(), FileName: fileName[strings.LastIndexAny(fileName, `/\`)+1:], CreatedAt: s.clock.Now()}
	file.FileName = fmt.Sprintf("%.200s", strings.Map(printable, file.FileName))
	err := s.receive(ctx, &file, content)
	if err == nil {
		// A commit cut off by a closing browser could leave it unknown whether the file is needed.
		err = s.administer(context.WithoutCancel(ctx), actor, func(ctx context.Context) error { return s.register(ctx, actor, file) })
	}
	if err != nil {
		s.discard(ctx, file.ID)
		return ClassificationFile{}, err
	}
	return file, nil
}

func printable(r rune) rune {
	if unicode.IsGraphic(r) {
		return r
	}
	return -1
}

func (s *Service) receive(ctx context.Context, file *ClassificationFile, content io.Reader) error {
	saved, err := store.Save(ctx, s.files, file.key(), io.LimitReader(content, s.limits.FileBytes+1))
	if err != nil {
		return fmt.Errorf("store classification file: %w", err)
	}
	if saved.Size > s.limits.FileBytes {
		return apperr.New(apperr.TooLarge, "The file is larger than the limit of {0}. Pack it as a ZIP.", i18n.From(ctx).Bytes(s.limits.FileBytes))
	}
	file.Size, file.SHA256 = saved.Size, saved.SHA256
	systems, err := s.readSystems(ctx, *file)
	if fault, ok := errors.AsType[*classification.LoadError](err); ok {
		return wrongFile(fault.In(i18n.From(ctx)))
	}
	for _, system := range systems {
		file.Systems = append(file.Systems, System{Name: system.Name(), Size: system.Size()})
	}
	return err
}

func (s *Service) register(ctx context.Context, actor accounts.Actor, file ClassificationFile) error {
	var same int64
	if err := s.db.Conn(ctx).Model(&ClassificationFile{}).Where("sha256 = ? AND file_name = ?", file.SHA256, file.FileName).Count(&same).Error; err != nil {
		return fmt.Errorf("look for the file: %w", err)
	}
	if same > 0 {
		return apperr.New(apperr.Conflict, "The file {0} has been uploaded already.", file.FileName)
	}
	if err := s.db.Conn(ctx).Create(&file).Error; err != nil {
		return fmt.Errorf("store classification file: %w", err)
	}
	return s.audit(ctx, actor, "Uploaded the classification file {0}.", file.FileName)
}

func (s *Service) readSystems(ctx context.Context, file ClassificationFile) ([]*classification.System, error) {
	stored, err := s.files.Open(ctx, file.key())
	if err != nil {
		return nil, fmt.Errorf("open classification file %s: %w", file.FileName, err)
	}
	defer stored.Close()
	if stored.Size() != file.Size {
		return nil, fmt.Errorf("the stored classification file %s has %d bytes, not %d", file.FileName, stored.Size(), file.Size)
	}
	return certify.LoadClassification(ctx, input.Source{Name: file.FileName, Data: stored, Size: file.Size}, s.limits)
}

func (s *Service) loadSystems(ctx context.Context, files []ClassificationFile) (all []*classification.System, err error) {
	for _, file := range files {
		systems, err := s.systems.get(ctx, file, s.readSystems)
		if err != nil {
			return nil, err
		}
		all = append(all, systems...)
	}
	return all, nil
}

// chosenFiles finds the files to attach. Of two that hold one system, only the first would ever be used.
func (s *Service) chosenFiles(ctx context.Context, ids []string, faults apperr.Fields) (files []ClassificationFile, err error) {
	if err := s.db.Conn(ctx).Order(fileOrder).Find(&files, "id IN ?", ids).Error; err != nil {
		return nil, fmt.Errorf("list classification files: %w", err)
	}
	if len(files) < len(ids) {
		faults.Add(ClassificationsField, "A file that you chose has been deleted.")
	}
	var names []string
	for _, file := range files {
		for _, system := range file.Systems {
			if slices.Contains(names, strings.ToLower(system.Name)) {
				faults.Add(ClassificationsField, "Two of these files hold {0}. Choose one of them.", system.Name)
			}
		}
		for _, system := range file.Systems {
			names = append(names, strings.ToLower(system.Name))
		}
	}
	return files, nil
}

// DeleteClassification removes a file that no draft or version holds.
func (s *Service) DeleteClassification(ctx context.Context, actor accounts.Actor, id string) error {
	err := s.administer(ctx, actor, func(ctx context.Context) error {
		var file ClassificationFile
		if err := s.db.Conn(ctx).Take(&file, "id = ?", id).Error; store.IsNotFound(err) {
			return apperr.Missing()
		} else if err != nil {
			return fmt.Errorf("load classification file: %w", err)
		}
		users, err := s.usersOf(ctx, id)
		if err != nil {
			return err
		}
		if len(users) > 0 {
			return apperr.New(apperr.Conflict, "The file cannot be deleted, because a draft or a published version of these rule sets holds it: {0}.", strings.Join(users, ", "))
		}
		if err := s.db.Conn(ctx).Delete(&file).Error; err != nil {
			return fmt.Errorf("delete classification file: %w", err)
		}
		return s.audit(ctx, actor, "Deleted the classification file {0}.", file.FileName)
	})
	if err == nil {
		s.discard(ctx, id)
	}
	return err
}
