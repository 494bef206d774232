//! Everything that an untrusted SVG may keep.

const ELEMENTS: &str = "svg g defs symbol use switch path rect circle ellipse line polyline polygon image text tspan \
    textPath linearGradient radialGradient stop pattern clipPath mask marker filter feBlend feColorMatrix \
    feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow \
    feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset \
    fePointLight feSpecularLighting feSpotLight feTile feTurbulence";

/// Attributes that are never read as CSS with an address in it. `class` is absent: the page's rules would apply.
const ATTRIBUTES: &str = "id d x y width height cx cy r rx ry x1 y1 x2 y2 points offset viewBox preserveAspectRatio \
    pathLength fx fy fr dx dy rotate textLength lengthAdjust startOffset method spacing side gradientUnits \
    gradientTransform spreadMethod patternUnits patternContentUnits patternTransform clipPathUnits maskUnits \
    maskContentUnits markerUnits markerWidth markerHeight refX refY orient filterUnits primitiveUnits in in2 result \
    mode type values tableValues slope intercept amplitude exponent operator k1 k2 k3 k4 order kernelMatrix divisor \
    bias targetX targetY edgeMode kernelUnitLength preserveAlpha surfaceScale diffuseConstant specularConstant \
    specularExponent scale xChannelSelector yChannelSelector azimuth elevation z pointsAtX pointsAtY pointsAtZ \
    limitingConeAngle stdDeviation radius baseFrequency numOctaves seed stitchTiles systemLanguage requiredExtensions";

/// CSS properties, as attributes or in styles. None of them takes an element out of the image.
const PROPERTIES: &str = "fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap \
    stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset color opacity display visibility overflow \
    overflow-x overflow-y transform transform-origin transform-box clip-path clip-rule mask mask-image mask-mode \
    mask-type filter marker-start marker-mid marker-end stop-color stop-opacity flood-color flood-opacity \
    lighting-color color-interpolation color-interpolation-filters paint-order vector-effect shape-rendering \
    image-rendering text-rendering mix-blend-mode isolation font-family font-size font-style font-weight font-stretch \
    font-variant font-variant-caps font-kerning letter-spacing word-spacing text-anchor text-decoration \
    text-decoration-line text-transform dominant-baseline alignment-baseline baseline-shift writing-mode direction \
    unicode-bidi white-space white-space-collapse text-wrap-mode";

const FUNCTIONS: &str = "rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark var calc matrix \
    translate translateX translateY scale scaleX scaleY rotate skew skewX skewY blur drop-shadow inset circle ellipse \
    polygon";

const RASTER_IMAGES: &str = "data:image/png data:image/jpeg data:image/jpg data:image/gif data:image/webp";

/// The list's spelling of a name: SVG that was written for HTML may have it in another case.
fn find(list: &'static str, name: &str) -> Option<&'static str> {
    list.split(' ').find(|allowed| allowed.eq_ignore_ascii_case(name))
}

pub(super) fn element(name: &str) -> Option<&'static str> {
    find(ELEMENTS, name)
}

pub(super) fn attribute(name: &str, value: &str) -> Option<&'static str> {
    find(ATTRIBUTES, name).or_else(|| find(PROPERTIES, name).filter(|_| is_safe_css(value)))
}

pub(super) fn allows_style(property: &str, value: &str) -> bool {
    (property.starts_with("--") || find(PROPERTIES, property).is_some()) && is_safe_css(value)
}

pub(super) fn allows_href(element: &str, href: &str) -> bool {
    match element {
        // Given a fragment, these would fetch the page itself.
        "image" | "feImage" => href.split([';', ',']).next().is_some_and(|start| find(RASTER_IMAGES, start).is_some()),
        _ => href.starts_with('#'),
    }
}

/// Whether each function in a value is a listed one, or a `url()` of a fragment. An escape could disguise either.
fn is_safe_css(value: &str) -> bool {
    !value.contains('\\')
        && value.match_indices('(').all(|(at, _)| {
            let before = value[..at].trim_ascii_end();
            let name = before.rsplit(|c: char| !c.is_ascii_alphanumeric() && c != '-').next().unwrap_or_default();
            if name.eq_ignore_ascii_case("url") {
                super::ids::fragment_start(&value[at + 1..]).is_some()
            } else {
                find(FUNCTIONS, name).is_some()
            }
        })
}
