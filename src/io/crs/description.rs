//! What WKT or PROJJSON says of a coordinate system, and its translation into PROJ's parameters.
//!
//! The translation is strict. A method or a parameter that is not listed here is an error, because
//! leaving it out would move the points. The proj4wkt crate is not used for that reason.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::io::error::excerpt;

#[derive(Default)]
pub(super) struct Description {
    pub(super) name: String,
    /// Its code, as `AUTHORITY:N`.
    pub(super) code: Option<String>,
    /// A PROJ string that the writer added, because WKT could not express the system.
    pub(super) extension: Option<String>,
    /// The projection's method. A geographic system has none.
    pub(super) method: Option<String>,
    /// Each is a name, a value and a unit. Without a unit, it is in those of the system.
    pub(super) parameters: Vec<(String, f64, Option<f64>)>,
    /// The system's unit of length in metres, and its unit of angle in radians.
    pub(super) length_unit: f64,
    pub(super) angle_unit: f64,
    /// The names of the datum and of the geographic system.
    pub(super) datum_names: [String; 2],
    pub(super) semi_major_axis: f64,
    /// It is 0 for a sphere.
    pub(super) inverse_flattening: f64,
    /// In degrees east of Greenwich.
    pub(super) prime_meridian: f64,
    /// The three or seven parameters of the shift to WGS 84, if they are given.
    pub(super) to_wgs84: Vec<f64>,
    /// Whether an axis points west or south, other than along a meridian from a pole.
    pub(super) has_reversed_axis: bool,
}

/// A name in lower case, without spaces or punctuation. `CH1903+` keeps its plus.
pub(super) fn normalized(name: &str) -> String {
    name.chars()
        .filter(|&c| c.is_ascii_alphanumeric() || c == '+')
        .collect::<String>()
        .to_lowercase()
}

/// PROJ's name for each parameter, and the names that Esri, GDAL and EPSG give it.
const PARAMETERS: [(&str, &str); 9] = [
    ("x_0", "falseeasting eastingatfalseorigin eastingatprojectioncentre"),
    ("y_0", "falsenorthing northingatfalseorigin northingatprojectioncentre"),
    (
        "lon_0",
        "centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin \
               longitudeoffalseorigin longitudeofprojectioncentre",
    ),
    (
        "lat_0",
        "latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin \
               latitudeofprojectioncentre",
    ),
    ("lat_1", "standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel"),
    ("lat_2", "standardparallel2 latitudeof2ndstandardparallel"),
    (
        "k_0",
        "scalefactor scalefactoratnaturalorigin scalefactoroninitialline \
             scalefactoratprojectioncentre",
    ),
    ("alpha", "azimuth azimuthofinitialline azimuthatprojectioncentre"),
    ("gamma", "rectifiedgridangle anglefromrectifiedtoskewgrid xyplanerotation"),
];

/// The same for methods.
const METHODS: [(&str, &str); 20] = [
    ("tmerc", "transversemercator gausskruger"),
    ("tmerc +axis=wsu", "transversemercatorsouthorientated"),
    ("aea", "albers albersconicequalarea albersequalarea"),
    (
        "lcc",
        "lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp \
             lambertconicconformal1sp lambertconicconformal2sp",
    ),
    ("webmerc", "mercatorauxiliarysphere popularvisualisationpseudomercator"),
    ("merc", "mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb"),
    ("laea", "lambertazimuthalequalarea"),
    ("sterea", "obliquestereographic doublestereographic"),
    (
        "stere",
        "stereographic polarstereographic polarstereographicvarianta \
               polarstereographicvariantb stereographicnorthpole stereographicsouthpole",
    ),
    (
        "omerc",
        "hotineobliquemercatorazimuthcenter hotineobliquemercatorvariantb \
               rectifiedskeworthomorphiccenter",
    ),
    (
        "omerc +no_uoff",
        "hotineobliquemercator hotineobliquemercatorazimuthnaturalorigin \
                        hotineobliquemercatorvarianta rectifiedskeworthomorphicnaturalorigin",
    ),
    ("cass", "cassini cassinisoldner"),
    ("poly", "polyconic americanpolyconic"),
    ("cea", "cylindricalequalarea lambertcylindricalequalarea behrmann"),
    ("eqdc", "equidistantconic"),
    ("eqearth", "equalearth"),
    ("moll", "mollweide"),
    ("robin", "robinson"),
    ("sinu", "sinusoidal"),
    ("aeqd", "azimuthalequidistant"),
];

fn look_up(table: &[(&'static str, &str)], name: &str) -> Option<&'static str> {
    let name = normalized(name);
    table.iter().find(|(_, names)| names.split(' ').any(|it| it == name)).map(|entry| entry.0)
}

impl Description {
    /// The PROJ string, without the shift of its datum. An error is the reason, for a message.
    pub(super) fn proj_string(&self) -> Result<String, String> {
        let (a, pm) = (self.semi_major_axis, self.prime_meridian);
        let mut figure = match self.inverse_flattening {
            0.0 => format!("+a={a} +b={a}"),
            rf => format!("+a={a} +rf={rf}"),
        };
        if pm != 0.0 {
            write!(figure, " +pm={pm}").ok();
        }
        let Some(method) = &self.method else { return Ok(format!("+proj=longlat {figure}")) };
        let mut projection = look_up(&METHODS, method)
            .ok_or_else(|| format!("the projection {} is not supported", excerpt(method)))?;
        if self.has_reversed_axis
            && !projection.contains("+axis")
            && projection != "stere"
            && projection != "laea"
        {
            return Err("an axis points west or south".to_owned());
        }

        let mut values = self.parameter_values()?;
        let name = normalized(&self.name);
        let is_web =
            ["pseudomercator", "webmercator", "googlemaps"].iter().any(|it| name.contains(it));
        let [lat_0, lat_1, alpha] = ["lat_0", "lat_1", "alpha"].map(|key| values.get(key).copied());
        match projection {
            // The formulas are those of a sphere, but the latitudes are those of WGS 84.
            "webmerc" | "merc" if projection == "webmerc" || is_web => {
                (projection, figure) = ("merc", format!("+a={a} +b={a} +nadgrids=@null"));
                rename(&mut values, "lat_1", "lat_ts");
            }
            "merc" | "cea" => rename(&mut values, "lat_1", "lat_ts"),
            "lcc" => {
                let first = *values.entry("lat_1").or_insert(lat_0.unwrap_or(0.0));
                values.entry("lat_2").or_insert(first);
                values.entry("lat_0").or_insert(0.0);
            }
            // A polar projection may give the latitude of true scale in place of the pole.
            "stere" if normalized(method) != "stereographic" => {
                let latitude = lat_1.or(lat_0).unwrap_or(90.0);
                values.remove("lat_1");
                values.insert("lat_0", 90_f64.copysign(latitude));
                values.extend((latitude.abs() != 90.0).then_some(("lat_ts", latitude)));
            }
            // The grids of Switzerland and Hungary.
            "omerc" if alpha == Some(90.0) && values.get("gamma").is_none_or(|&it| it == 90.0) => {
                projection = "somerc";
                values.retain(|key, _| !["alpha", "gamma"].contains(key));
            }
            "omerc" | "omerc +no_uoff" => rename(&mut values, "lon_0", "lonc"),
            _ => {}
        }
        let values: String = values.iter().map(|(key, value)| format!(" +{key}={value}")).collect();
        Ok(format!("+proj={projection}{values} {figure} +to_meter={}", self.length_unit))
    }

    /// The parameters under PROJ's names, in degrees and metres.
    fn parameter_values(&self) -> Result<BTreeMap<&'static str, f64>, String> {
        let mut values = BTreeMap::new();
        for (name, value, unit) in &self.parameters {
            let (key, scale) = match look_up(&PARAMETERS, name) {
                Some(key @ ("x_0" | "y_0")) => (key, unit.unwrap_or(self.length_unit)),
                Some(key @ "k_0") => (key, unit.unwrap_or(1.0)),
                Some(key) => (key, in_degrees(unit.unwrap_or(self.angle_unit))),
                None if normalized(name) == "auxiliaryspheretype" && *value == 0.0 => continue,
                None => return Err(format!("the parameter {} is not supported", excerpt(name))),
            };
            values.insert(key, value * scale);
        }
        Ok(values)
    }
}

/// Converts a unit from radians. Files round the size of a degree, so a near one counts as exact.
pub(super) fn in_degrees(unit: f64) -> f64 {
    let degrees = unit.to_degrees();
    if (degrees - 1.0).abs() < 1e-6 { 1.0 } else { degrees }
}

fn rename(values: &mut BTreeMap<&'static str, f64>, from: &str, to: &'static str) {
    if let Some(value) = values.remove(from) {
        values.insert(to, value);
    }
}
