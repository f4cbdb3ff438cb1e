// The open price feeds that a browser may call.

export interface Feed {
  /** Its name in links and in storage. */
  part: string;
  country: string;
  adjective: string;
  /** Where to ask, in turn. */
  urls: string[];
  /** Where a person can get the same list as a file. */
  download: string;
}

const FRENCH_FUELS = ["gazole", "sp95", "sp98", "e10", "e85", "gplc"];
const FRENCH_FIELDS = [
  ...["id", "adresse", "ville", "cp", "pop", "geom"],
  ...FRENCH_FUELS.flatMap((fuel) => [`${fuel}_prix`, `${fuel}_maj`, `${fuel}_rupture_type`]),
];

/** The service is moving from the first host to the second. */
const SPANISH_URLS = ["sedeaplicaciones.minetur.gob.es", "energia.serviciosmin.gob.es"].map(
  (host) => `https://${host}/ServiciosRESTCarburantes/PreciosCarburantes/EstacionesTerrestres/`,
);

export const FEEDS: readonly Feed[] = [
  {
    part: "live:france",
    country: "France",
    adjective: "French",
    download: "https://donnees.roulez-eco.fr/opendata/instantane",
    urls: [
      `https://data.economie.gouv.fr/api/explore/v2.1/catalog/datasets/prix-des-carburants-en-france-flux-instantane-v2/exports/json?select=${FRENCH_FIELDS}`,
    ],
  },
  {
    part: "live:spain",
    country: "Spain",
    adjective: "Spanish",
    download: SPANISH_URLS[1],
    urls: SPANISH_URLS,
  },
];

export const feedOf = (part: string) => FEEDS.find((feed) => feed.part === part);
