#!/usr/bin/perl
# Prints the MB/s at which PPI parses the files whose paths are on stdin. Reading is not timed.
use strict;
use warnings;
use PPI;
use Time::HiRes qw(time);

my ($bytes, $seconds) = (0, 0);
while (my $path = <STDIN>) {
    chomp $path;
    open my $file, '<:raw', $path or die "cannot read $path: $!";
    my $text = do { local $/; <$file> };
    $bytes += length $text;
    my $start = time;
    my $document = PPI::Document->new(\$text);
    $seconds += time - $start;
}
print $bytes / $seconds / 1e6, "\n";
