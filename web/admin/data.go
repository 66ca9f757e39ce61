package admin

import (
	"github.com/a-h/templ"
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/internal/catalogs"
	view "catseal/templates/admin"
	"catseal/templates/ui"
	"catseal/web/page"
)

type dataHandlers struct {
	handlers
	catalogs *catalogs.Service
}

// DataRoutes registers the pages on what a company keeps in the portal.
func DataRoutes(e *echo.Echo, accountService *accounts.Service, catalogService *catalogs.Service) {
	h := dataHandlers{handlers{accountService}, catalogService}
	e.GET("/admin/companies/:id/storage", h.show(view.Storage))
	e.POST("/admin/companies/:id/storage", h.setQuota)
	e.GET("/admin/companies/:id/delete", h.show(view.DeleteCompany))
	e.POST("/admin/companies/:id/delete", h.deleteCompany)
}

type dataPage func(view.CompanyData, ui.FormState) templ.Component

func (h dataHandlers) data(c echo.Context) (view.CompanyData, error) {
	review, err := h.review(c)
	if err != nil {
		return view.CompanyData{}, err
	}
	storage, err := h.catalogs.Storage(page.Context(c), page.Actor(c), review.Company.ID)
	return view.CompanyData{Company: review.Company, Users: len(review.Team.Users), Storage: storage}, err
}

func (h dataHandlers) show(render dataPage) echo.HandlerFunc {
	return func(c echo.Context) error {
		data, err := h.data(c)
		if err != nil {
			return err
		}
		return page.Render(c, render(data, data.Form()))
	}
}

func (h dataHandlers) setQuota(c echo.Context) error {
	data, err := h.data(c)
	if err != nil {
		return err
	}
	if err := h.catalogs.SetQuota(page.Context(c), page.Actor(c), data.Company.ID, c.FormValue("quota")); err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.Storage(data, form) })
	}
	return page.Done(c, view.CompanyPath(data.Company.ID)+"/storage", "The quota is saved.")
}

func (h dataHandlers) deleteCompany(c echo.Context) error {
	data, err := h.data(c)
	if err != nil {
		return err
	}
	if err := h.catalogs.DeleteCompany(page.Context(c), page.Actor(c), data.Company.ID, c.FormValue("name")); err != nil {
		return page.Refused(c, err, func(form ui.FormState) templ.Component { return view.DeleteCompany(data, form) })
	}
	return page.Done(c, "/admin/companies", "{0} is deleted.", data.Company.Name)
}
