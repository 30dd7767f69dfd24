cognate_test_classes(correction_store export indexer library_file search shards survival worker)
