// Where the user probably is, going by the browser's time zone and language alone.

export interface Home {
  /** The built-in map to open first. */
  map: "us" | "europe";
  /** A trip on it that starts nearby. */
  trip?: { from: string; to: string };
  /** Nothing where the map's currency is the better guide. */
  units?: "Metric" | "UK";
}

/** The country, its time zones, and a drive from there that needs a stop. */
const STARTS = `
US | Los_Angeles Pacific Anchorage Juneau Honolulu | Los Angeles, California | Chicago, Illinois
US | Denver Boise Phoenix Mountain | Denver, Colorado | Atlanta, Georgia
US | Chicago Menominee North_Dakota Central | Chicago, Illinois | Los Angeles, California
US | New_York Detroit Indiana Indianapolis Kentucky Louisville Eastern | New York, New York | Dallas, Texas
AL | Tirane | Tirana, Albania | Munich, Germany
AT | Vienna | Vienna, Austria | Barcelona, Spain
BA | Sarajevo | Sarajevo, Bosnia and Herzegovina | Hamburg, Germany
BE | Brussels | Brussels, Belgium | Rome, Italy
BG | Sofia | Sofia, Bulgaria | Berlin, Germany
CH | Zurich Vaduz | Zurich, Switzerland | Madrid, Spain
CZ | Prague | Prague, Czechia | Barcelona, Spain
DE | Berlin Busingen | Berlin, Germany | Madrid, Spain
DK | Copenhagen | Copenhagen, Denmark | Milan, Italy
EE | Tallinn | Tallinn, Estonia | Berlin, Germany
ES | Madrid Andorra Gibraltar Canary Ceuta | Madrid, Spain | Berlin, Germany
FI | Helsinki Mariehamn | Helsinki, Finland | Tromsø, Norway
FR | Paris Monaco | Paris, France | Lisbon, Portugal
GB | London Belfast Guernsey Isle_of_Man Jersey | London, United Kingdom | Inverness, United Kingdom
GR | Athens | Athens, Greece | Vienna, Austria
HR | Zagreb | Zagreb, Croatia | Paris, France
HU | Budapest | Budapest, Hungary | Paris, France
IE | Dublin | Cork, Ireland | Letterkenny, Ireland
IT | Rome San_Marino Vatican Malta | Rome, Italy | Amsterdam, Netherlands
LT | Vilnius | Vilnius, Lithuania | Munich, Germany
LU | Luxembourg | Luxembourg, Luxembourg | Madrid, Spain
LV | Riga | Riga, Latvia | Vienna, Austria
MD | Chisinau | Chisinau, Moldova | Milan, Italy
ME | Podgorica | Podgorica, Montenegro | Berlin, Germany
MK | Skopje | Skopje, North Macedonia | Zurich, Switzerland
NL | Amsterdam | Amsterdam, Netherlands | Barcelona, Spain
NO | Oslo | Oslo, Norway | Tromsø, Norway
PL | Warsaw | Warsaw, Poland | Paris, France
PT | Lisbon Madeira Azores | Lisbon, Portugal | Paris, France
RO | Bucharest | Bucharest, Romania | Milan, Italy
RS | Belgrade | Belgrade, Serbia | Paris, France
SE | Stockholm | Stockholm, Sweden | Munich, Germany
SI | Ljubljana | Ljubljana, Slovenia | Barcelona, Spain
SK | Bratislava | Bratislava, Slovakia | Paris, France
UA | Kyiv Kiev | Kyiv, Ukraine | Berlin, Germany`;

export const starts = STARTS.trim()
  .split("\n")
  .map((line) => {
    const [country, zones, from, to] = line.split(" | ");
    return { country, zones: zones.split(" "), trip: { from, to } };
  });

function countryOf(locale: string): string | undefined {
  try {
    return new Intl.Locale(locale).maximize().region;
  } catch {
    return undefined;
  }
}

/** The time zone comes first, since browsers speak American English all over the world. */
export function homeOf(locale: string, timeZone = ""): Home {
  const [area, city] = timeZone.split("/");
  // Browsers that guard against fingerprinting claim UTC, or Iceland.
  const zoneTells = city !== undefined && area !== "Etc" && city !== "Reykjavik";
  const country = countryOf(locale);
  const start = starts.find((known) =>
    zoneTells ? known.zones.includes(city) && area !== "Canada" : known.country === country,
  );
  if (start?.country === "US") return { map: "us", trip: start.trip };
  const units = start?.country === "GB" ? "UK" : "Metric";
  if (start) return { map: "europe", trip: start.trip, units };
  const inAmericas = zoneTells
    ? ["America", "Canada", "Pacific"].includes(area)
    : ["CA", "MX", "BR"].includes(country ?? "");
  return { map: inAmericas ? "us" : "europe", units };
}
