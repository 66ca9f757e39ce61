// Package account serves the pages on which people sign up, sign in and look
// after their own account and company.
package account

import (
	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
)

type handlers struct{ accounts *accounts.Service }

// Routes registers the pages.
func Routes(e *echo.Echo, service *accounts.Service) {
	h := handlers{service}
	form := func(path string, show, submit echo.HandlerFunc) {
		e.GET(path, show)
		e.POST(path, submit)
	}
	form("/sign-up", h.showSignUp, h.signUp)
	form("/sign-in", showSignIn, h.signIn)
	e.POST("/sign-out", h.signOut)

	form("/password/forgot", h.showForgotPassword, h.requestReset)
	form(accounts.PasswordReset.Path(), h.showResetPassword, h.resetPassword)
	form(accounts.Confirmation.Path(), h.showConfirm, h.confirm)
	for _, purpose := range []accounts.Purpose{accounts.Setup, accounts.Invitation} {
		form(purpose.Path(), h.showJoin(purpose), h.join(purpose))
	}

	form("/account", h.showAccount, h.updateDetails)
	e.POST("/account/password", h.changePassword)
	e.POST("/account/confirmation", h.resendConfirmation)
	form("/account/tokens", h.showTokens, h.createToken)
	e.POST("/account/tokens/:id/revoke", h.revokeToken)

	form("/onboarding", h.showOnboarding, h.submitForApproval)
	form("/company", h.showProfile, h.updateProfile)
	form("/company/colleagues", h.showColleagues, h.inviteColleague)
	form("/users/:id/remove", h.showRemoveUser, h.removeUser)
	e.POST("/invitations/:id/withdraw", h.withdrawInvitation)
}
