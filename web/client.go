package web

import (
	"net"
	"net/netip"

	"github.com/labstack/echo/v4"

	"catseal/internal/accounts"
	"catseal/web/page"
)

// clientAddresses believes X-Forwarded-For only as far back as the configured
// proxies reach. Being on a private network or on loopback earns no trust.
func clientAddresses(proxies []netip.Prefix) echo.IPExtractor {
	if len(proxies) == 0 {
		return echo.ExtractIPDirect()
	}
	trust := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxy := range proxies {
		trust = append(trust, echo.TrustIPRange(&net.IPNet{IP: proxy.Masked().Addr().AsSlice(), Mask: net.CIDRMask(proxy.Bits(), proxy.Addr().BitLen())}))
	}
	return echo.ExtractIPFromXFFHeader(trust...)
}

// noteClient lets services limit what one client does.
func noteClient(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		page.SetContext(c, accounts.WithClient(page.Context(c), c.RealIP()))
		return next(c)
	}
}
