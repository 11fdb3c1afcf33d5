package org.runcast.ingest.grid;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "latitude,longitude,density\n10.25,20.25,1.5\n10.75,20.75,3\n",
        "\ufeffSurvey 2025\r\n\r\nLon;Lat;Fish per haul\r\n20,25;10,25;1,500\r\n20,75;10,75;3\r\n",
        "Species\tCenter Lat\tCenter Long\tOverall Probability\n"
            + "cod\t10.1\t20.1\t1\n"
            + "cod\t10.4\t20.4\t2\n"
            + "cod\t10.6\t20.6\t3\n"
            + "cod\t10.6\t20.1\tNA\n"
      })
  void aMapReadsAlikeHoweverItWasSaved(String text) throws IOException {
    assertThat(Cdl.four(read(text))).containsExactly(1.5f, NaN, NaN, 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DECIMALLONGITUDE,DECIMALLATITUDE\n20.1,10.1\n20.2,10.2\n20.6,10.6\n",
        """
        id,verbatimLatitude,decimalLongitude,decimalLatitude,date_year,scientificName,absence,dropped
        a,10 06 N,20.1,10.1,1988,Gadus morhua,FALSE,FALSE
        b,,20.2,10.2,2004,"Gadus morhua Linnaeus, 1758",FALSE,FALSE
        c,,20.6,10.6,,Gadus morhua callarias,FALSE,FALSE
        d,,20.6,10.1,2004,Gadus morhua,TRUE,FALSE
        e,,20.1,10.6,2004,Gadus morhua,FALSE,TRUE
        f,,,,2004,Gadus morhua,FALSE,FALSE
        g,,0,0,2004,Gadus morhua,FALSE,FALSE
        """,
        """
        species\toccurrenceStatus\tindividualCount\tdecimalLatitude\tdecimalLongitude\tsampleSizeValue
        Gadus morhua\tPRESENT\t250\t10.1\t20.1\t1999
        Gadus morhua\tPRESENT\t\t10.6\t20.6\t2000
        Gadus morhua\tABSENT\t\t10.1\t20.6\t2000
        Gadus morhua\t\t0\t10.6\t20.1\t2000
        """
      })
  void occurrencesMarkTheirCellsAlikeAndAbsencesMarkNone(String text) throws IOException {
    List<Raster> map = read(text);

    assertThat(Cdl.four(map)).containsExactly(1, NaN, NaN, 1);
    assertThat(map.get(0).values()[Raster.cell(Raster.row(0), Raster.column(0))]).isNaN();
  }

  @Test
  void aSurveysTowsArePooledOverItsYearsWithTheirZeros() throws IOException {
    String tows = "year,tow,lat,lon,catch_kg\n1970,1,10.1,20.1,3\n1971,1,10.2,20.2,0\n";

    assertThat(Cdl.four(read(tows))).containsExactly(1.5f, NaN, NaN, NaN);
  }

  @Test
  void badRowsAreReportedTogetherByLineAndValue() {
    assertThatThrownBy(() -> read("lat,lon,density\n95,20,1\n10,20,-1\n10,20,lots\n"))
        .hasMessageContainingAll(
            "map.csv: line 2: lat \"95\" must be a number from -90 to 90",
            "line 3: density \"-1\"",
            "line 4: density \"lots\"");
  }

  @Test
  void whatIsAmbiguousIsRefused() {
    assertThatThrownBy(() -> read("scientificName,lat,lon\nGadus morhua,1,2\nGadus ogac,1,2\n"))
        .hasMessageContaining("2 species, such as \"gadus morhua\" and \"gadus ogac\"");
    assertThatThrownBy(() -> read("lat,lon,adults,young\n10,20,1,2\n"))
        .hasMessageContaining("map.csv#COLUMN");
    assertThatThrownBy(() -> read("lat;lon;density\n10;20;1,500\n"))
        .hasMessageContaining("decimal comma");
    assertThatThrownBy(() -> read("year,lat,lon,density\n2025,10,20,1\n2026,10,20,2\n"))
        .hasMessageContaining("line 3: year 2026 follows 2025");
  }

  private List<Raster> read(String text) throws IOException {
    return Cdl.read(GridLayer.RANGE, Files.writeString(folder.resolve("map.csv"), text))
        .get(GridLayer.RANGE);
  }
}
