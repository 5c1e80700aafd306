package org.gham.formats.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnNamesTest {

    /** Each line: a field, its unit if the header names one, and headers between semicolons. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TMAX | | tmax; TMAX; T_max; T max; Tmax.; MaxT; Max Temp; Max. Temp.; maxtemp; temp_max; TempMax; Maximum Temperature; TX; T2M_MAX; max_air_temp; temperature_2m_max; High Temp; tasmax; अधिकतम तापक्रम; Manual Daily Maximum Air Tempe
            TMAX | CELSIUS | Tmax (°C); Tmax(oC); Tmax (ºC); Tmax (Â°C); Tmax [degC]; tmax_c; Max Temp (deg. C); Max (°C); Tmax ℃; Tmax (0C); Tmax in °C; AirTC_Max; Tmax (?C)
            TMAX | FAHRENHEIT | Tmax (°F); tmax_f; MaxTempF; Max Air Temp (F)
            TMAX | KELVIN | Tmax (K)
            TMAX | TENTH_CELSIUS | TX (0.1 °C)
            TMIN | | tmin; Min Temp; MinT; TN; Minimum temperature; temp.min; T2M_MIN; Low Temp; tasmin
            TEMPERATURE | | temperature; air_temperature; Temp; Tavg; T2M; Air Temperature 1 Hour Average; Air Temperature 10 min average; Dry bulb temperature
            RAIN | | rain; Rainfall; PRCP; precip; Precipitation; ppt; RR; PRECTOTCORR; 24h accumulated Precipitation; वर्षा; precipitation_sum; Rain_Tot; Rainfall in Dhankuta; rainfall_in_dhankuta; Rainfall in 2014; Rain in 24 hrs; Rainfall in the day
            RAIN | MILLIMETRES | Rain (mm); rain_mm; Rainfall in mm; Precipitation (mm/day); Rain_mm_Tot; Precipitation 1 hour (mm)
            RAIN | INCHES | Precip (in); Rain (inches); rain_in; Rain (inch); Rainfall in; Rain in inches; Rain_in_Tot; Rain (in) 2014; Precipitation in in
            GSR | | gsr; GHI; srad; Rs; Rad; Radiation; Solar; solar_radiation; SolarRad; Global Solar Radiation; ALLSKY_SFC_SW_DWN; Insolation; SW_IN; ghi_pyr; Measured GSR; shortwave_radiation_sum
            GSR | MEGAJOULES | GSR (MJ/m2/day); Rs (MJ m-2 d-1); gsr_mj; Solar Radiation [MJ/m²]; SlrMJ_Tot; Radiation (MJ/m^2/day); Rad (MJ/sq.m); GSR(MJm-2day-1); Hg (MJ/m2/day); GSR (MJ m-2 d-1); gsr_mj_m2_day; GSR (MJ/m^2 day); gsr_mj_m_2_d_1
            GSR | KILOWATT_HOURS | GHI (kWh/m2); gsr_kwh; Solar (kW-hr/m^2/day); GSR (kWh/m²/d); ghi_kwh_m2
            GSR | WATT_HOURS | GHI (Wh/m2); Global radiation (W h m-2); Solar (W·h/m²)
            GSR | WATTS | GSR (W/m2); SlrW_Avg; Solar Rad (W m-2); Global Solar Radiation 1 hour average (W/m²); ghi_wm2; Solar Radiation (Watt/m2)
            GSR | JOULES_PER_CM2 | Global radiation (J/cm2); Radiation (J/cm²); Q (J/cm2)
            GSR | KILOJOULES | Solar (kJ/m2)
            GSR | LANGLEYS | Sol Rad (Ly/day); Radiation (langleys); Radiation (cal/cm2/day)
            SUNSHINE | | sunshine; Sunshine duration; SSH; Bright sunshine; sun
            SUNSHINE | HOURS | Sunshine (h); sunshine_hours; Sun hours; Sunshine (hrs/day); Sunshine Hour; n (hours); Sunshine (hr:min); Sunshine hours and minutes
            SUNSHINE | MINUTES | Sunshine (min); Sunshine duration (minutes)
            RH_MAX | | rh_max; RHmax; Max RH; Maximum Relative Humidity; humidity_max
            RH_MIN | PERCENT | RH min (%); Min Rel Hum (%)
            RH_MEAN | | rh_mean; RH avg; Relative Humidity 1 hour average; Mean humidity
            RH | | RH; humidity; relative_humidity; RH2M; R.H.
            WIND | | wind; Wind Speed; WS; WS2M; wind_speed; u2; windspeed_10m
            WIND | METRES_A_SECOND | Wind (m/s); WS_ms_Avg; Wind speed (m s-1); Wind speed at 2 m (m/s); Wind (m/sec)
            WIND | KILOMETRES_AN_HOUR | Wind (km/h); wind_kmh; Wind Speed (km/hr); Wind (kph)
            WIND | KILOMETRES_A_DAY | Wind run (km/day)
            WIND | KNOTS | Wind (knots)
            DNI | | dni; Direct Normal Irradiance
            """)
    void knowsTheUsualNamesAndUnits(Field field, Unit unit, String headers) {
        assertThat(headers.split("; ", -1))
                .allSatisfy(header -> assertThat(ColumnNames.recognise(header))
                        .as(header)
                        .hasValueSatisfying(meaning -> {
                            assertThat(meaning.field()).as(header).isEqualTo(field);
                            assertThat(meaning.unit()).as(header).isEqualTo(unit);
                        }));
    }

    @Test
    void leavesAloneWhatOnlyLooksLikeAQuantity() {
        String headers = """
                Soil Temp Max; Grass min temp; Dew point temperature; Wet bulb temp; WaterT_Max; PTemp_C; SURF_TEMP; Tsoil_max; Tmax flag; TMAX_ATTRIBUTES; \
                Net radiation; dhi; Diffuse solar radiation; SW_OUT_AVG; LW_IN_AVG; Extraterrestrial radiation; CLRSKY_SFC_SW_DWN; Estimated GSR; SlrMJ_Max; \
                Radiation (BTU/ft2); Radiation (cal/cm2/min); PAR; UV radiation; Wind direction; wind_speed_of_gust; Max wind speed; Rainy days; Cumulative rain; \
                Rain rate; Precipitation duration (0.1 h); Sunrise; Max possible sunshine; Sunshine (%); Specific humidity; Temperature range; Evaporation (mm); Remarks; Tmax (mm); Wind (km); \
                Wind (m/h); pr (mm/s); Rain_7d; Rain 3 day total; Tmax rolling mean; Tmax next day; Tmax_normalized; Tmax*10; Rain/10""";
        assertThat(Arrays.stream(headers.split("; ", -1))
                        .filter(header -> ColumnNames.recognise(header).isPresent()))
                .isEmpty();
    }
}
