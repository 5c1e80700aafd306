package org.gham.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;

/** Writes bands of floats as a GeoTIFF (OGC 19-008r4) on WGS 84, with GDAL's tags for names and no data. */
final class GeoTiff {

    static final int NO_DATA = -9999;

    /** Version 1.1.0 with three keys: a geographic model, cells that are areas, and EPSG:4326. */
    private static final List<Integer> GEO_KEYS = List.of(1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326);

    /** {@code values} gives NaN for a cell with no data. Name and unit are ASCII with no markup. */
    record Band(String name, String unit, IntToDoubleFunction values) {}

    private GeoTiff() {}

    /** With two bands or more, and a description in ASCII. */
    static byte[] of(MapGrid grid, List<Band> bands, String description) {
        int count = bands.size();
        Rasters rasters = new Rasters(grid.columns(), grid.rows(), count, FieldType.FLOAT);
        StringBuilder names = new StringBuilder("<GDALMetadata>");
        for (int i = 0; i < count; i++) {
            Band band = bands.get(i);
            for (int cell = 0; cell < grid.cells(); cell++) {
                double value = band.values.applyAsDouble(cell);
                rasters.setPixelSample(
                        i, cell % grid.columns(), cell / grid.columns(), Double.isNaN(value) ? NO_DATA : (float) value);
            }
            names.append(
                    "<Item name=\"DESCRIPTION\" sample=\"" + i + "\" role=\"description\">" + band.name + "</Item>");
            names.append("<Item name=\"UNITTYPE\" sample=\"" + i + "\" role=\"unittype\">" + band.unit + "</Item>");
        }
        FileDirectory tags = new FileDirectory(rasters);
        tags.setImageWidth(grid.columns());
        tags.setImageHeight(grid.rows());
        tags.setRowsPerStrip(grid.rows());
        tags.setSamplesPerPixel(count);
        tags.setBitsPerSample(Collections.nCopies(count, Float.SIZE));
        tags.setSampleFormat(Collections.nCopies(count, TiffConstants.SAMPLE_FORMAT_FLOAT));
        tags.setUnsignedIntegerListEntryValue(FieldTagType.ExtraSamples, Collections.nCopies(count - 1, 0));
        tags.setCompression(TiffConstants.COMPRESSION_DEFLATE);
        tags.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        tags.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_PLANAR);
        tags.setUnsignedIntegerListEntryValue(FieldTagType.GeoKeyDirectory, GEO_KEYS);
        tags.setModelPixelScale(List.of(grid.step(), grid.step(), 0.0));
        tags.setModelTiepoint(List.of(0.0, 0.0, 0.0, grid.west(), grid.north(), 0.0));
        tags.setStringEntryValue(FieldTagType.ImageDescription, description);
        tags.setStringEntryValue(FieldTagType.GDAL_METADATA, names + "</GDALMetadata>");
        tags.setStringEntryValue(FieldTagType.GDAL_NODATA, Integer.toString(NO_DATA));
        try {
            return TiffWriter.writeTiffToBytes(new TIFFImage(tags));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
